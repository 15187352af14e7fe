// The main job in Safari's engine, as WebKitGTK has it, over WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { checkBrowser } from "./browsers/checks.js";
import { buildSite } from "./build/site.js";
import { installWithApt } from "./setup/chromium.js";
import { Advice, findOnPath, main, say } from "./shell.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @param {string} address
 * @param {string} method
 * @param {object} [body]
 * @returns {Promise<any>}
 */
async function command(address, method, body) {
  const response = await fetch(address, { method, body: body && JSON.stringify(body) });
  const { value } = /** @type {{ value: any }} */ (await response.json());
  if (!response.ok) throw new Error(`WebDriver says ${value.error}: ${value.message}`);
  return value;
}

/**
 * @param {string} session its address
 * @returns {import("./browsers/checks.js").Driver}
 */
function driverOf(session) {
  return {
    open: (url) => command(`${session}/url`, "POST", { url }),
    evaluate: (expression) => command(`${session}/execute/sync`, "POST", { script: `return (${expression});`, args: [] }),
    stroke(way) {
      const [start, ...rest] = way.map(([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 50 }));
      const actions = [start, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }];
      return command(`${session}/actions`, "POST", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: async () => Buffer.from(await command(`${session}/screenshot`, "GET"), "base64"),
  };
}

await main(async () => {
  await buildSite();
  if (!findOnPath("WebKitWebDriver")) installWithApt(["webkit2gtk-driver"]);
  if (!findOnPath("WebKitWebDriver")) throw new Advice("Install WebKitGTK's WebKitWebDriver. Debian has it in webkit2gtk-driver.");
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) throw new Advice('WebKitGTK needs a display: xvfb-run -s "-screen 0 1400x900x24" npm run test:webkit');
  const port = await freePort();
  const [server, address] = [spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" }), `http://127.0.0.1:${port}`];
  try {
    for (let tries = 0; tries < 100 && !(await command(`${address}/status`, "GET").catch(() => false)); tries++) await setTimeout(100);
    const { sessionId, capabilities } = await command(`${address}/session`, "POST", { capabilities: {} });
    const session = `${address}/session/${sessionId}`;
    try {
      say(`WebKitGTK ${capabilities.browserVersion}`);
      await command(`${session}/window/rect`, "POST", { width: 1366, height: 810 });
      await checkBrowser(driverOf(session), "webkit");
    } finally {
      await command(session, "DELETE");
    }
  } finally {
    server.kill();
  }
});
