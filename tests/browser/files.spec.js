import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { Explorer, SPIKE, expect, test } from "./explorer.js";

const ROAD = "x,y\n0,0\n8,0\n";
const TRACK = "x;y\r\n0;1,5\r\n4;6\r\n8;1,5\r\n";
const MARKUP = "<img src=x onerror=alert(1)>";
const gpx = (...tracks) =>
  `<gpx>${tracks.map(([name, ...points]) => `<trk><name><![CDATA[${name}]]></name><trkseg>${points.map(([lon, lat]) => `<trkpt lon="${lon}" lat="${lat}"><ele>9</ele></trkpt>`).join("")}</trkseg></trk>`).join("")}</gpx>`;
const RIDES = gpx(["other", [5, 5], [6, 6]], ["road", [0, 0], [0.002, 0]], [MARKUP, [0, 0.0001], [0.001, 0.001], [0.002, 0.0001]]);
/** Newest first, with an outlier and a row that has no position. */
const LOG = [
  "time,lat,lon,ele",
  "2021-03-04 10:00:03,44,7.002,13",
  "2021-03-04 10:00:02,44.01,7.001,12",
  "2021-03-04 10:00:01,,,",
  "2021-03-04 10:00:00,44,7,10",
  "",
].join("\n");

async function openRides(explorer, page) {
  await explorer.open("k=1");
  await explorer.upload({ "rides.dat": RIDES });
  await explorer.press("Choose columns or curves");
  await expect(page.locator("#picker-curves svg")).toHaveCount(3);
  await page.getByLabel("road as X").check();
  await page.getByLabel(`${MARKUP} as Y`).check();
  await explorer.press("Open these");
  await expect(explorer.verdict).toHaveText("Yes: a leash of 11.1 m is enough once q₁ is dropped.");
}

test("two files open, a bad one changes nothing, and opening can be undone", async ({ explorer }) => {
  await explorer.open("k=1");
  const before = await explorer.distance();
  await explorer.upload({ "road.csv": ROAD, "track.csv": TRACK });
  await expect(explorer.verdict).toHaveText("Yes: a leash of 1.5 is enough once q₁ is dropped.");
  await explorer.upload({ "broken.gpx": "<gpx>\n<trk>" });
  await expect(explorer.message).toContainText("broken.gpx: the XML is broken at line 2");
  expect(await explorer.distance()).toBe(1.5);
  await explorer.press("Undo");
  expect(await explorer.distance()).toBe(before);
});

test("a file is dropped, and another pasted", async ({ explorer, page, context }, info) => {
  await explorer.open("k=0");
  const path = info.outputPath("road.csv");
  writeFileSync(path, "x,y\n100,0\n108,0\n");
  const session = await context.newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } });
  await expect(explorer.message).toContainText("Opened road (2 points) as X");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("100\t1\n104\t6\n108\t1"));
  await explorer.keys("ControlOrMeta+V");
  await expect(explorer.verdict).toHaveAttribute("data-distance", "6");
});

test("a pasted link opens, with or without its version", async ({ explorer, page, context }) => {
  await explorer.open();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const [fragment, shown] of [[`${SPIKE}&k=0`, "#verdict[data-distance='6']"], ["lesson=ramp", "[data-step=ramp]"]]) {
    await page.evaluate((link) => navigator.clipboard.writeText(link), `https://example.org/#${fragment}`);
    await explorer.keys("ControlOrMeta+V");
    await expect(page.locator(shown)).toBeVisible();
  }
});

test("choosing the second column leaves the first alone", async ({ explorer, page }) => {
  await explorer.open("k=0");
  await explorer.upload({ "log.csv": "t,x,y,z\n70,0,9,2\n71,8,9,2\n", "road.csv": ROAD });
  await page.getByLabel("It holds").first().selectOption("a curve in the plane");
  await page.getByLabel("Up (y)").first().selectOption("z");
  await expect(page.getByLabel("Across (x)").first()).toHaveValue("1");
  await explorer.press("Open these");
  await expect(explorer.verdict).toHaveAttribute("data-distance", "2");
});

test("curves are chosen from a file of several, and their names stay text", async ({ explorer, page }) => {
  await openRides(explorer, page);
  await expect(page.locator("#many [aria-current=true] th")).toHaveText(MARKUP);
  await expect(page.locator("img")).toHaveCount(0);
});

test("the columns of an ambiguous table are picked over a preview", async ({ explorer, page }) => {
  await explorer.open("k=0");
  await explorer.upload({ "log.txt": "17 0.0001 0\n18 0.001 0.001\n19 0.0001 0.002\n", "road.csv": "lon,lat\n0,0\n0.002,0\n" });
  const file = page.locator("#picker details").first();
  await expect(file).toContainText("3 columns hold numbers");
  await expect(file.getByRole("cell", { name: "18" })).toBeVisible();
  await file.getByLabel("Across (x)").selectOption("Column 3");
  await file.getByLabel("These are longitude and latitude").check();
  await explorer.press("Open these");
  await expect(explorer.verdict).toContainText("110.6 m");
});

test("the dialog names the column that splits a table, and another can be chosen", async ({ explorer, page }) => {
  await explorer.open("k=0");
  const rows = Array.from({ length: 16 }, (_, row) => `${"abcd"[row % 4]},${row % 4 < 2 ? "red" : "blue"},${row >> 2},${50 * (row % 4)}\n`);
  await explorer.upload({ "race.csv": `Boot,team,x,y\n${rows.join("")}` });
  await explorer.press("Columns…");
  await expect(page.locator("#picker-notices")).toContainText('split into 4 curves by column "Boot"');
  await page.getByLabel("A curve for each").selectOption("team");
  await expect(page.locator("#picker-curves strong")).toHaveText(["red", "blue"]);
  await explorer.press("Open these");
  await expect(explorer.verdict).toHaveAttribute("data-distance", "100");
});

test("a packed log keeps its numbers, times and heights through a reload, into every export", async ({ explorer, page }) => {
  await explorer.open("k=1&panel=table");
  await explorer.upload({ "road.csv": "lat,lon\n44,7\n44,7.002\n", "log.csv.gz": gzipSync(LOG) });
  await expect(explorer.message).toContainText('put in the order of column "time"');
  await explorer.link("yname").toBe("log");
  await page.reload();
  await explorer.within(true);
  await explorer.press("Export");
  await page.getByLabel("Curves to export").selectOption("Y alone");
  expect(String(await explorer.download("CSV")).trim().split("\r\n")).toEqual([
    "curve,source,vertex,longitude,latitude,time,height",
    'Y,"log",3,7,44,2021-03-04T10:00:00Z,10',
    'Y,"log",0,7.002,44,2021-03-04T10:00:03Z,13',
  ]);
  expect(String(await explorer.download("GPX"))).toContain('lon="7.002"><ele>13</ele><time>2021-03-04T10:00:03Z</time>');
  const { features } = JSON.parse(await explorer.download("GeoJSON"));
  expect(features.map(({ properties }) => properties.coordinateProperties.times)).toEqual([["2021-03-04T10:00:00Z", "2021-03-04T10:00:03Z"]]);
});

test("a format that is not read is named, with what to do", async ({ explorer }) => {
  await explorer.open();
  await explorer.upload({ "trips.parquet": "PAR1\x15\x04" });
  await expect(explorer.message).toContainText("trips.parquet: it is a Parquet file, which is not read: save its table as CSV");
});

test("every figure is exported as PNG and as vector SVG that show the same", async ({ explorer, page, context }) => {
  await explorer.open("camera=30,35");
  await explorer.press("Export");
  await page.getByLabel("Width in pixels").fill("900");
  await page.getByLabel("Height in pixels").fill("600");
  await explorer.changes(["#preview"], () => page.getByLabel("Crop").uncheck());
  const viewer = await context.newPage();
  for (const [figure, label] of [["diagram", "drop q₃"], ["curves", "ε = 1.3"], ["levels", "height 2"], ["flat", "As kept: a route"], ["chart", "k = 2, ε = 1.3"]]) {
    await page.getByLabel("Figure", { exact: true }).selectOption(figure);
    const [png, svg] = [await explorer.download("PNG"), await explorer.download("SVG")];
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([900, 600]);
    expect(String(svg).replaceAll(/<\/?tspan[^>]*>/g, "")).toContain(`>${label.normalize("NFKC")}</text>`);
    expect(String(svg)).not.toContain("<image");
    const { inked, differing } = await viewer.evaluate(async (sources) => {
      const [first, second] = await Promise.all(
        sources.map(async (src) => {
          const [image, canvas] = [Object.assign(new Image(), { src }), new OffscreenCanvas(900, 600).getContext("2d")];
          await image.decode();
          canvas.drawImage(image, 0, 0);
          return canvas.getImageData(0, 0, 900, 600).data;
        }),
      );
      return { inked: first.filter((value) => value < 150).length, differing: first.filter((value, index) => Math.abs(value - second[index]) > 120).length };
    }, [`data:image/png;base64,${png.toString("base64")}`, `data:image/svg+xml;base64,${svg.toString("base64")}`]);
    expect(inked).toBeGreaterThan(5000);
    expect(differing).toBeLessThan(inked / 5);
  }
});

test("the cleaned curves and the result are exported", async ({ explorer, page }) => {
  await openRides(explorer, page);
  await explorer.press("Export");
  expect(JSON.parse(await explorer.download("GeoJSON")).features[1].geometry.coordinates).toEqual([[0, 0.0001, 9], [0.002, 0.0001, 9]]);
  expect(String(await explorer.download("CSV"))).toContain(`Y,"${MARKUP}",2,0.002,0.0001`);
  expect(JSON.parse(await explorer.download("JSON"))).toMatchObject({ unit: "m", droppedY: [1], within: true });
  const parsed = await page.evaluate((text) => [...new DOMParser().parseFromString(text, "text/xml").querySelectorAll("name")].map((name) => name.textContent), String(await explorer.download("GPX")));
  expect(parsed).toEqual(["road", MARKUP]);
});

test("a copied link restores the scene to the pixel", async ({ explorer, page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  await explorer.drag(await explorer.at([4, 6]), await explorer.at([5.3, 4.7]));
  await explorer.drag(await explorer.on("#diagram", 0.5), await explorer.on("#diagram", 0.6, 0.6));
  await page.mouse.wheel(0, -130);
  await explorer.press("Share");
  await explorer.press("Copy link");
  await expect(page.getByRole("dialog")).toContainText("The link is copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await explorer.press("Close");
  await explorer.press("Dismiss");
  const other = new Explorer(await browser.newPage({ viewport: page.viewportSize() }));
  await other.open(link.split("#")[1]);
  for (const canvas of ["#diagram", "#curves"]) expect((await other.pixels(canvas)).hash, canvas).toBe((await explorer.pixels(canvas)).hash);
});

test("a scene file of version 1 opens", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.upload({ "scene.json": readFileSync(new URL("../fixtures/scene-v1.json", import.meta.url)) });
  await expect(explorer.verdict).toHaveText("Yes: a leash of 20 m is enough once p₁ is dropped.");
  await expect(page.locator("#flat")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a scene file of version 2 shows its times", async ({ explorer, page }) => {
  await explorer.open();
  const scene = String(readFileSync(new URL("../fixtures/scene-v2.json", import.meta.url)));
  await explorer.upload({ "scene.json": scene.replace("panel=flat", "panel=table").replace("&present=1", "") });
  await expect(page.locator("#coordinates")).toContainText("2021-03-04 10:01:00.500 UTC");
});
