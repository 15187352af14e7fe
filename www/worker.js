// The first message has the compiled module and the worker's duty. Each later one is a list of tasks, or a scene to write out.
import { _work, _writeScene, initSync } from "./pkg/outlier_frechet.js";

let duty = "tasks";

self.addEventListener("message", ({ data }) => {
  if (!(data instanceof Uint8Array)) {
    initSync({ module: data.module });
    duty = data.duty;
  } else if (duty === "scene") self.postMessage(_writeScene(data));
  else _work(data, (report) => self.postMessage(report, { transfer: [report.buffer] }));
});
