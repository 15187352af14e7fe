// A copy of the page can carry a scene file or a lesson file, and then opens with it.
import { untouchedPage } from "./assets.js";

export function carried() {
  return document.getElementById("carried")?.textContent ?? "";
}

/**
 * The scripts and the styles are copied as they are, so the hashes in the page's content security policy still fit.
 * @param {string} title of the tab, or empty for the usual one
 * @param {string} json
 */
export async function pageCarrying(title, json) {
  const page = await untouchedPage();
  const place = page.getElementById("carried");
  if (!place) throw new Error("The page has no place for a file.");
  // In JSON a < can only be in a string. Escaped, it cannot end the element.
  place.textContent = json.replaceAll("<", "\\u003c");
  page.title = title || "Outlier Fréchet";
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}\n`], { type: "text/html" });
}
