// The page, as the tests use it.
import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { oneFileUrl } from "../../scripts/build/site.js";
import { boxOf, onCanvas, settled } from "../../scripts/drive.js";

export { expect };

/** Two small curves, in a frame that the tests know. */
export const SPIKE = "x=0,0;4,0;8,0&y=0,1;4,6;8,1&view=-1,-2,9,7";
export const FRAME = [[-1, -2], [9, 7]];
export const COLOURS = { red: [215, 38, 30], reached: [245, 201, 199], blue: [21, 87, 214], floor: [217, 219, 223], ramp: [255, 211, 145], glow: [227, 239, 63], free: [255, 255, 255], ink: [34, 37, 42], x: [8, 117, 93] };

export class Explorer {
  constructor(page) {
    this.page = page;
    this.verdict = page.locator("#verdict");
    this.message = page.locator("#message");
  }

  async open(fragment = "") {
    await this.page.goto(oneFileUrl + (fragment && `#${fragment}`));
    await settled(this.page);
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async menu(title, item) {
    await this.page.locator("summary", { hasText: title }).click();
    await this.page.locator(".menu").getByText(item, { exact: true }).click();
  }

  /** Picks an option of a select in the View menu. */
  async view(id, value) {
    await this.page.locator("summary", { hasText: "View" }).click();
    await this.page.locator(id).selectOption(value);
    await this.keys("Escape");
  }

  /** How many controls a reader can see. */
  controls() {
    return this.page.locator("button, input, select, summary, a").evaluateAll((all) => all.filter((control) => control.checkVisibility()).length);
  }

  async upload(files) {
    await this.page.setInputFiles("#open", Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFileSync(await download.path());
  }

  async distance() {
    await settled(this.page);
    return Number(await this.verdict.getAttribute("data-distance"));
  }

  within(answer) {
    return expect(this.verdict).toHaveAttribute("data-within", String(answer));
  }

  /** Polls a key of the link in the address bar. */
  link(key) {
    return expect.poll(() => new URLSearchParams(new URL(this.page.url()).hash.slice(1)).get(key));
  }

  async at(point, framed = FRAME) {
    await settled(this.page);
    return onCanvas(await boxOf(this.page, "#curves"), framed, point);
  }

  /** A place on an element, as shares of its width and height. */
  async on(selector, across, down = 0.5) {
    await this.page.locator(selector).scrollIntoViewIfNeeded();
    await settled(this.page);
    const box = await boxOf(this.page, selector);
    return [box.x + across * box.width, box.y + down * box.height];
  }

  async drag(from, to, options) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down(options);
    await this.page.mouse.move(...to, { steps: 4 });
    await this.page.mouse.up(options);
  }

  async keys(...names) {
    for (const name of names) await this.page.keyboard.press(name);
  }

  /** How many pixels of a canvas have a colour, where the middle one of them is on screen, and a hash of them all. */
  async pixels(selector, colour = COLOURS.ink) {
    await settled(this.page);
    return this.page.locator(selector).evaluate((canvas, colour) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      const found = [];
      let hash = 0;
      for (let index = 0; index < data.length; index += 4) {
        hash = (hash * 31 + data[index] + data[index + 1] * 7 + data[index + 2] * 13) | 0;
        if (data[index + 3] > 250 && Math.abs(data[index] - colour[0]) + Math.abs(data[index + 1] - colour[1]) + Math.abs(data[index + 2] - colour[2]) < 4) found.push(index / 4);
      }
      const box = canvas.getBoundingClientRect();
      const place = (pixel) => [box.x + (((pixel % canvas.width) + 0.5) * box.width) / canvas.width, box.y + (pixel / canvas.width / canvas.height) * box.height];
      return { count: found.length, first: place(found[0]), middle: place(found[found.length >> 1]), hash };
    }, colour);
  }

  count(selector, colour) {
    return expect.poll(async () => (await this.pixels(selector, colour)).count);
  }

  /** For a diagram seen from above: a function from fractions of its floor to the screen. */
  async floor() {
    await settled(this.page);
    const [left, top, right, bottom] = await this.page.locator("#diagram").evaluate((canvas) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      const extent = [Infinity, Infinity, 0, 0];
      for (let pixel = 0; pixel < data.length / 4; pixel++) {
        if (Math.abs(data[4 * pixel] - data[0]) < 20) continue;
        const [x, y] = [pixel % canvas.width, Math.floor(pixel / canvas.width)];
        extent.splice(0, 4, Math.min(extent[0], x), Math.min(extent[1], y), Math.max(extent[2], x), Math.max(extent[3], y));
      }
      const box = canvas.getBoundingClientRect();
      return extent.map((value, index) => [box.x, box.y][index % 2] + (value * box.width) / canvas.width);
    });
    return (across, up) => [left + across * (right - left), bottom - up * (bottom - top)];
  }

  /** Checks that an action changes what each of some canvases shows. */
  async changes(selectors, action) {
    const before = await Promise.all(selectors.map((selector) => this.pixels(selector)));
    await action();
    for (const [index, selector] of selectors.entries()) await expect.poll(async () => (await this.pixels(selector)).hash, selector).not.toBe(before[index].hash);
  }
}

/** Any error in the page fails the test, a breach of its content security policy among them. */
export const test = base.extend({
  explorer: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(new Explorer(page));
    expect(errors).toEqual([]);
  },
});
