import { compileModule, createWorker } from "./assets.js";
import { carried, pageCarrying } from "./carrying.js";
import licences from "./pkg/licences.js";
import init, { _startExplorer } from "./pkg/outlier_frechet.js";
import { load, loadDraft, save, saveDraft } from "./storage.js";

/** Storage that hangs must not keep the page from starting. */
const STORAGE_TIME_LIMIT_MS = 3000;

/** @param {boolean} works */
function reportStorage(works) {
  document.getElementById("unsaved")?.toggleAttribute("hidden", works);
  return undefined;
}

/**
 * Whether a sandbox around the page has a permission, if that can be known. A frame from another origin hides its element.
 * @param {string} permission
 */
function allows(permission) {
  if (self === top) return self.origin !== "null" || location.protocol === "file:" ? true : undefined;
  const frame = /** @type {HTMLIFrameElement | null} */ (window.frameElement);
  return frame ? !frame.hasAttribute("sandbox") || frame.sandbox.contains(permission) : undefined;
}

async function start() {
  /** @type {Promise<never>} */
  const timeLimit = new Promise((_, reject) => setTimeout(reject, STORAGE_TIME_LIMIT_MS));
  const saved = Promise.race([load(), timeLimit]).catch(() => reportStorage(false));
  const module = await compileModule();
  await init({ module_or_path: module });
  /** @param {"tasks" | "scene"} duty */
  const spawn = (duty) => {
    const worker = createWorker();
    worker.postMessage({ module, duty });
    return worker;
  };
  const host = {
    spawnWorker: () => spawn("tasks"),
    spawnSceneWriter: () => spawn("scene"),
    /** @param {string} scene */
    save: (scene) => save(scene).then(() => reportStorage(true), () => reportStorage(false)),
    /** @param {string} text */
    copy: async (text) => navigator.clipboard.writeText(text),
    /** @param {string} lesson */
    saveDraft: (lesson) => saveDraft(lesson).then(() => reportStorage(true), () => reportStorage(false)),
    loadDraft,
    carried: carried(),
    pageCarrying,
    allows,
  };
  _startExplorer(host, await saved);
  document.querySelector("#licences pre")?.append(licences);
  document.documentElement.removeAttribute("data-loading");
}

void start();
