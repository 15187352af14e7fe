// The user's work, in IndexedDB: localStorage holds only about 5 MB. Each tab has a record of its own, so that a reload
// brings back that tab's work; a new tab starts from the newest. docs/formats.md describes the layout.

const NAME = "outlier-frechet";
const STORE = "scenes";
const MOST_RECORDS = 10;
/** The key of the lesson that the user is making. Its record has no `savedAt`, so it is never taken for a tab's. */
const DRAFT = "lesson";

/** @typedef {{ tab: string, savedAt: number, scene: string }} Saved */

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

/** @type {Promise<IDBDatabase> | undefined} */
let connection;

async function connect() {
  const request = indexedDB.open(NAME, 1);
  request.addEventListener("upgradeneeded", () => request.result.createObjectStore(STORE, { keyPath: "tab" }).createIndex("savedAt", "savedAt"));
  return outcome(request);
}

/**
 * A browser may close the connection at any time, as iOS does in a background tab. So work that fails is tried once
 * more on a new one.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => Promise<T>} work
 */
async function withStore(mode, work) {
  const used = (connection ??= connect());
  /** @param {IDBDatabase} database */
  const attempt = (database) => work(database.transaction(STORE, mode).objectStore(STORE));
  try {
    return await attempt(await used);
  } catch {
    if (connection === used) {
      used.then((database) => database.close()).catch(() => {});
      connection = connect();
    }
    return attempt(await connection);
  }
}

function thisTab() {
  const tab = sessionStorage.getItem(NAME) ?? `${Date.now()}-${Math.random()}`;
  sessionStorage.setItem(NAME, tab);
  return tab;
}

/** @param {IDBObjectStore} store */
async function read(store) {
  /** @type {Saved | undefined} */
  const saved = (await outcome(store.get(thisTab()))) ?? (await outcome(store.index("savedAt").openCursor(null, "prev")))?.value;
  return typeof saved?.scene === "string" ? saved.scene : undefined;
}

/**
 * @param {IDBObjectStore} store
 * @param {Saved | { tab: string, lesson: string }} record
 */
async function write(store, record) {
  // A full disk shows only when the transaction ends.
  const ended = new Promise((resolve, reject) => {
    store.transaction.addEventListener("complete", resolve);
    store.transaction.addEventListener("abort", () => reject(store.transaction.error));
  });
  store.put(record);
  // Without waiting for the put to be answered, which a reload would cut short.
  store.transaction.commit();
  await ended;
}

/** @param {IDBObjectStore} store */
async function forgetOldTabs(store) {
  const tabs = await outcome(store.index("savedAt").getAllKeys());
  for (const tab of tabs.slice(0, -MOST_RECORDS)) store.delete(tab);
}

export function load() {
  return withStore("readonly", read);
}

let newestScene = "";

/** @param {string} scene */
export async function save(scene) {
  // A second attempt must not write over a later save.
  newestScene = scene;
  await withStore("readwrite", (store) => write(store, { tab: thisTab(), savedAt: Date.now(), scene: newestScene }));
  await withStore("readwrite", forgetOldTabs);
}

let newestDraft = "";
let hasUnsavedDraft = false;

/** @param {string} lesson */
export async function saveDraft(lesson) {
  [newestDraft, hasUnsavedDraft] = [lesson, true];
  await withStore("readwrite", (store) => write(store, { tab: DRAFT, lesson: newestDraft }));
  hasUnsavedDraft = newestDraft !== lesson;
}

/**
 * Nothing if there is none, or if this tab has a newer one.
 * @returns {Promise<string | undefined>}
 */
export async function loadDraft() {
  const before = newestDraft;
  const record = await withStore("readonly", (store) => outcome(store.get(DRAFT)));
  return newestDraft === before && !hasUnsavedDraft ? record?.lesson : undefined;
}
