import { oneFileUrl } from "../build/site.js";
import { settled } from "../drive.js";

export const viewport = { width: 1366, height: 768 };

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} fragment
 */
export async function open(browser, fragment) {
  const page = await browser.newPage({ viewport });
  await page.goto(`${oneFileUrl}#${fragment}`);
  await settled(page);
  return page;
}
