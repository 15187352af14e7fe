// What www/ uses beyond the public API.

export {};

declare module "./pkg/outlier_frechet.js" {
  interface Host {
    spawnWorker(): Worker;
    spawnSceneWriter(): Worker;
    save(scene: string): void;
    copy(text: string): Promise<void>;
    saveDraft(lesson: string): void;
    loadDraft(): Promise<string | undefined>;
    carried: string;
    pageCarrying(title: string, json: string): Promise<Blob>;
    allows(permission: string): boolean | undefined;
  }
  export function _startExplorer(host: Host, saved: string | undefined): void;
  export function _writeScene(message: Uint8Array): string | undefined;
  export function _work(message: Uint8Array, post: (report: Uint8Array) => void): void;
}

declare global {
  interface Uint8ArrayConstructor {
    /** In newer browsers only. */
    fromBase64?: (text: string) => Uint8Array<ArrayBuffer>;
  }
  const PACKED_WASM_BASE64: string;
  const WORKER_SOURCE: string;
}
