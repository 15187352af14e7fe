import { readFileSync } from "node:fs";
import { serve } from "../../bin/serve.js";
import { oneFileUrl, siteFiles } from "../../scripts/build/site.js";
import { COLOURS, expect, test } from "./explorer.js";

/** Serves the checkout under a sub-path while `visit` runs. */
async function hosted(visit) {
  const server = await serve(new Map([...siteFiles()].map(([path, file]) => [`/course/week-3${path}`, file])), 0);
  await visit(`${server.address}course/week-3/`).finally(server.close);
}

async function expectWorking(explorer, page, address) {
  await page.goto(`${address}#example=gps`);
  await explorer.within(true);
  await explorer.count("#diagram", COLOURS.blue).toBeGreaterThan(100);
  expect(page.workers()).toHaveLength(1);
}

test("the checkout is a static site", ({ explorer, page }) => hosted((address) => expectWorking(explorer, page, address)));

test("the one file asks for nothing more, from a host or from disk", async ({ explorer, page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url().split("#")[0]));
  await hosted(async (address) => {
    await expectWorking(explorer, page, `${address}dist/`);
    await expectWorking(explorer, page, oneFileUrl);
    expect(requests).toEqual([`${address}dist/`, oneFileUrl]);
  });
});

test("its policy forbids requests, even to its own host", ({ page }) =>
  hosted(async (address) => {
    const fetches = async (path) => {
      await page.goto(address + path);
      return page.evaluate(() => fetch(location.href).then(() => true, () => false));
    };
    expect([await fetches(""), await fetches("dist/")]).toEqual([true, false]);
  }));

test("Credits has our licence, and that of every crate in the wasm", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.keys("?");
  await page.getByText("Licences of this page").click();
  const text = await page.locator("#licences pre").innerText();
  expect(text).toContain(readFileSync(new URL("../../LICENSE", import.meta.url), "utf8").trim());
  expect(text).toContain("END OF TERMS AND CONDITIONS");
  // Two witnesses apart from the build's own list: the crates that the wasm's messages name, and what the manifest asks for.
  const wasm = readFileSync(new URL("../../www/pkg/outlier_frechet_bg.wasm", import.meta.url), "latin1");
  const named = [...wasm.matchAll(/registry.src.[^/\\]+.([\w-]+)-(\d+\.\d+\.\d+)/g)].map(([, name, version]) => `${name} ${version}`);
  const manifest = readFileSync(new URL("../../Cargo.toml", import.meta.url), "utf8");
  const asked = [...manifest.matchAll(/"dep:([\w-]+)"/g)].map(([, name]) => `${name} `);
  expect(Math.min(new Set(named).size, asked.length)).toBeGreaterThan(8);
  for (const crate of new Set([...named, ...asked])) expect(text).toContain(`\n${crate}`);
});

test("5,000 edits leave wasm memory and the count of GL objects flat", async ({ explorer, page }) => {
  test.setTimeout(900_000);
  await page.setViewportSize({ width: 800, height: 520 });
  await page.addInitScript(() => {
    const counts = (window.counts = { objects: 0, frames: 0 });
    const gl = WebGL2RenderingContext.prototype;
    for (const name of Object.keys(gl).filter((name) => /^(create|delete)|^clear$/.test(name))) {
      const original = gl[name];
      gl[name] = function (...args) {
        if (name === "clear") counts.frames++;
        else counts.objects += name.startsWith("create") ? 1 : -1;
        return original.apply(this, args);
      };
    }
    // Nobody looks at these frames, and rasterising them in software is all that takes long.
    gl.drawElements = () => {};
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => (window.instance = await instantiate(...args));
    // A frame after every edit, without waiting for the display.
    window.requestAnimationFrame = (draw) => void queueMicrotask(draw);
  });
  await explorer.open();
  await page.locator("#curves").focus();
  const edits = ["ArrowUp", "a", "ArrowLeft", "ArrowDown", "Delete", "ArrowRight", "ArrowDown", "Control+z", "Control+y", "ArrowLeft"];
  const soak = async (count) => {
    for (let done = 0; done < count; done += edits.length) {
      await explorer.keys(".", ...edits);
    }
    return page.evaluate(() => ({ ...window.counts, bytes: window.instance.exports.memory.buffer.byteLength }));
  };
  // First the history fills up.
  const [warm, end] = [await soak(500), await soak(5000)];
  expect(end.frames - warm.frames).toBeGreaterThan(4000);
  expect(warm.objects).toBeGreaterThan(0);
  expect(end.objects).toBe(warm.objects);
  expect(end.bytes - warm.bytes).toBeLessThanOrEqual(4 * 65536);
});
