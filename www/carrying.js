// A copy of the page can carry a scene file or a lesson file, and then opens with it.
import { pageSource } from "./assets.js";

export function carried() {
  return document.getElementById("carried")?.textContent ?? "";
}

/**
 * The scripts and the styles are copied as they are, so the hashes in the page's content security policy still fit.
 * @param {string} title of the tab, or empty for the usual one
 * @param {string} json
 */
export async function pageCarrying(title, json) {
  const page = await pageSource();
  const opening = page.match(/<script [^>]*id="carried">/);
  if (opening?.index === undefined) throw new Error("The page has no place for a file.");
  const start = opening.index + opening[0].length;
  const name = (title || "Outlier Fréchet").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  // In JSON a < can only be in a string. Escaped, it cannot end the element.
  const parts = [page.slice(0, start).replace(/<title>[^<]*/, () => `<title>${name}`), json.replaceAll("<", "\\u003c"), page.slice(page.indexOf("<", start))];
  return new Blob(parts, { type: "text/html" });
}
