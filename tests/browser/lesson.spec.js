import { COLOURS, SPIKE, expect, test } from "./explorer.js";

/** What a reader does at each step. */
function tasks(explorer, page) {
  const raiseK = async (times) => {
    await page.locator("#k-slider").focus();
    await explorer.keys(...Array(times).fill("ArrowRight"));
  };
  const drag = async (frame, from, to) => explorer.drag(await explorer.at(from, frame), await explorer.at(to, frame));
  const click = async (frame, vertex) => page.mouse.click(...(await explorer.at(vertex, frame)));
  const point = async (colour) => page.mouse.move(...(await explorer.pixels("#diagram", COLOURS[colour])).middle);
  const steer = async (way) => {
    const floor = await explorer.floor();
    await page.mouse.move(...floor(0, 0));
    await page.mouse.down();
    for (const stop of way) await page.mouse.move(...floor(...stop));
    await page.mouse.up();
  };
  const stepToTheEnd = async () => {
    while (await page.getByRole("button", { name: "Step", exact: true }).isEnabled()) await explorer.press("Step");
  };
  const pointAtTheLastCell = async () => {
    const [left, top] = (await explorer.pixels("#diagram", COLOURS.blue)).first;
    for (const across of [-32, -50, -70]) for (const down of [-4, 8, 14, 24]) await page.mouse.move(left + across, top + down);
  };
  const answer = async (...names) => {
    for (const name of names) await explorer.press(name);
  };
  const slide = async (id, share) => page.mouse.click(...(await explorer.on(id, share)));
  return {
    leash: async () => {
      await explorer.press("Walk");
      await expect(page.locator("[data-step=leash] [data-task='1']")).toBeVisible();
      await slide("#epsilon-slider", 0.3);
    },
    floor: async () => {
      const floor = await explorer.floor();
      for (const spot of [[0.1, 0.05], [0.1, 0.9]]) await page.mouse.move(...floor(...spot));
    },
    cell: async () => {
      for (const slider of ["#sweep", "#straighten"]) await explorer.changes(["#exercise"], () => slide(slider, 0.995));
      await slide("#epsilon-slider", 0.95);
    },
    steer: () => steer([[0.45, 0.33], [0.45, 0.67], [1, 1]]),
    routes: async () => {
      await point("red");
      await slide("#epsilon-slider", 0.97);
    },
    crossing: async () => {
      await explorer.drag(await explorer.on("#exercise", 0.15, 0.7), await explorer.on("#exercise", 0.15, 0.25));
      await explorer.changes(["#exercise"], () => page.getByLabel("Red comes in from below").check());
      await page.getByLabel("Red comes in from the left").uncheck();
      await explorer.drag(await explorer.on("#exercise", 0.5, 0.8), await explorer.on("#exercise", 0.9, 0.8));
    },
    sweep: () => answer("Yes").then(stepToTheEnd),
    outlier: () => drag([[0, -4], [9, 2.5]], [4.6, 0], [4.6, -3]),
    ramp: async () => {
      await click([[0, -4], [9, 2.5]], [4.6, -3]);
      await explorer.count("#diagram", COLOURS.ramp).toBeGreaterThan(5000);
      await explorer.press("Lift it");
    },
    copies: pointAtTheLastCell,
    uncounted: async () => {
      for (const outlier of [[3, 3.8], [6.3, -2.8]]) await click([[0, -2.8], [9, 3.8]], outlier);
      await slide("#lift", 0.99);
    },
    height: () => raiseK(2),
    climb: () => answer("Both").then(stepToTheEnd),
    ends: () => raiseK(2),
    furthest: async () => {
      await click([[0, -0.5], [12, 2]], [2, 2]);
      await explorer.press("Let the algorithm choose");
    },
    pilot: async () => {
      await explorer.count("#diagram", COLOURS.red).toBeGreaterThan(100);
      await click([[0, -0.6], [12, 4.2]], [10.4, 0.8]);
      await steer([[1, 1], [2, 2], [4, 2.25], [5, 2.4], [6, 3]].map(([across, up]) => [across / 6, up / 3]));
    },
    corners: async () => {
      const [left, top] = (await explorer.pixels("#diagram", COLOURS.ramp)).middle;
      await page.mouse.click(left, top);
      await answer("Five");
      await expect(page.locator("[data-hint]:visible")).toHaveCount(1);
      await answer("Four", "Three");
    },
    twice: () => answer("The higher red", "The red on the floor"),
    merge: async () => {
      while (await page.locator("[data-step=merge] [data-task='0']").isVisible()) await explorer.press("Step");
      await answer("When all cells that paint the side are done");
    },
    code: async () => {
      await expect(page.locator("#code li")).toHaveCount(10);
      await expect(page.locator("#code [aria-current]")).toContainText("Reach each free corner");
      await stepToTheEnd().then(() => answer("No"));
    },
    count: () => answer("nm", "k + 1", "That, squared", "nmk³"),
    critical: async () => {
      while ((await explorer.verdict.getAttribute("data-within")) === "false") await explorer.press("Larger →");
    },
    search: async () => {
      const open = page.locator("#search [data-ruled-out=false]");
      while ((await open.count()) > 1) await open.nth(((await open.count()) - 1) >> 1).click();
      await answer("No, it is exact");
    },
    backwards: () => drag([[0, -2], [9, 3]], [3, 1], [8.8, 1.5]),
    marks: async () => {
      const [left, top] = (await explorer.pixels("#diagram", COLOURS.ramp)).middle;
      for (const across of [0, -20]) await page.mouse.move(left + across, top);
      await pointAtTheLastCell();
      await explorer.press("Walk");
    },
    recording: () => answer("Two").then(() => raiseK(3)),
    both: () => page.locator("#variant").selectOption("undirected"),
    variants: () => page.locator("#variant").selectOption("shortcut"),
    zero: () => drag([[0, -2.5], [9, 3.5]], [3, 0], [3, -2]),
    triangle: () => drag([[0, -0.6], [10, 4.6]], [4, 2.6], [4, 0.6]),
    together: async () => {
      for (const vertex of [[5.5, -1.5], [4, 0]]) await click([[0, -1.5], [8, 4.5]], vertex);
      await explorer.press("Let the algorithm choose");
    },
    whereto: async () => {
      const frame = [[0, -3], [9, 3.5]];
      await click(frame, [4.6, 0.2]);
      await explorer.press("Where may it go?");
      await drag(frame, [4.6, 0.2], [4.6, -2.5]);
      await page.locator("#k").fill("0");
    },
    fewest: async () => {
      await answer("Four");
      await expect(explorer.verdict).not.toContainText("k =");
      await raiseK(5);
      await explorer.within(true);
      await expect(page.locator("[data-step=fewest] .done")).toBeHidden();
      await explorer.keys("ArrowLeft");
    },
    plant: async () => {
      for (const [from, to] of [[[2, 0.9], [2, 3.8]], [[6, 0.9], [6, 3.8]], [[4, 0], [4, -2.8]]]) await drag([[0, -3], [8, 4]], from, to);
    },
  };
}

test("the whole lesson can be done, and gives the reader's curves back", async ({ explorer, page }) => {
  await explorer.open(`${SPIKE}&k=1&eps=2`);
  await page.locator("#epsilon").fill("3");
  await explorer.press("Lesson");
  const steps = Object.entries(tasks(explorer, page));
  await expect(page.locator("[data-step]")).toHaveCount(steps.length);
  for (const [id, task] of steps) {
    await test.step(id, async () => {
      const step = page.locator(`[data-step=${id}]`);
      await explorer.link("lesson").toBe(id);
      await expect(step.locator("[data-task='0']")).toBeVisible();
      await expect(step.locator(".done")).toBeHidden();
      await task();
      await expect(step.locator(".done")).toBeVisible();
      for (const text of await step.locator("[data-live]").allTextContents()) expect(text).toMatch(/^[\d.]+( questions)?$|^holds$|^[pq][₀-₉]|predict/);
      await page.getByRole("button", { name: id === "plant" ? "Finish" : /^(Next|Go on)$/ }).click();
    });
  }
  await expect(explorer.verdict).toHaveText("Yes: a leash of 3 is enough once q₁ is dropped.");
  await explorer.press("Undo");
  await expect(page.locator("#epsilon")).toHaveValue("2");
});

test("the lesson's numbers follow the curves", async ({ explorer, page }) => {
  await explorer.open("lesson=triangle");
  const figures = page.locator("[data-step=triangle] dd");
  await expect(figures).toHaveText(["0.6", "0.6", "1.2", "3.2"]);
  await page.locator("#k").fill("0");
  await expect(figures.nth(1)).toHaveText("4.6");
  await explorer.press("Reset");
  await page.locator("#epsilon-slider").focus();
  await explorer.keys("PageDown");
  await expect(page.locator("[data-step=together]")).toBeVisible();
});

test("a step shows only what has been introduced", async ({ explorer, page }) => {
  await explorer.open("lesson=leash");
  expect(await explorer.controls()).toBeLessThanOrEqual(15);
  await expect(page.locator("#diagram, #k, #variant, .distances").filter({ visible: true })).toHaveCount(0);
  await explorer.open("lesson=floor");
  await expect(page.locator("#diagram-pane .legend li:visible")).toHaveText(["leash reaches", "too far"]);
  for (const colour of ["red", "blue"]) await explorer.count("#diagram", COLOURS[colour]).toBe(0);
});

/** The selects whose widest option does not fit. */
function cutOffSelects(page) {
  return page.locator("select:visible").evaluateAll((selects) =>
    selects
      .filter((select) => {
        const ruler = new OffscreenCanvas(1, 1).getContext("2d");
        const style = getComputedStyle(select);
        ruler.font = `${style.fontSize} ${style.fontFamily}`;
        return ruler.measureText(select.selectedOptions[0].text).width + 18 > select.clientWidth || select.getBoundingClientRect().right > innerWidth;
      })
      .map((select) => select.selectedOptions[0].text),
  );
}

for (const [width, height, extra] of [[1366, 768, ""], [1024, 768, ""], [1024, 768, "&present=1"], [390, 844, ""]]) {
  test(`every step has its task, its controls and its pictures on one screen of ${width} × ${height}${extra}`, async ({ explorer, page }) => {
    await page.setViewportSize({ width, height });
    await explorer.open(`variant=discrete-undirected${extra}`);
    expect(await cutOffSelects(page)).toEqual([]);
    await explorer.press("Lesson");
    const [next, ids] = [page.locator("[data-action='lesson:next']"), await page.locator("[data-step]").evaluateAll((steps) => steps.map((step) => step.dataset.step))];
    const nextPlace = async () => Object.values(await next.boundingBox()).map((pixels) => Math.round(pixels / 4));
    const place = await nextPlace();
    for (const id of ids) {
      await expect(page.locator(`[data-step=${id}] [data-task='0']`)).toBeInViewport({ ratio: 0.95 });
      const parts = await page.locator("main :is(canvas, button, input, select):visible").evaluateAll((all) => all.map((part) => [part.tagName, part.getBoundingClientRect().toJSON()]));
      for (const [tag, box] of parts) {
        expect(box.top >= 0 && box.bottom <= height && box.right <= width, `${tag} in ${id}`).toBe(true);
        if (tag === "CANVAS") expect(box.height, id).toBeGreaterThan(width > 400 ? 160 : 105);
      }
      expect(await cutOffSelects(page)).toEqual([]);
      if (id !== ids.at(-1)) expect(await nextPlace(), id).toEqual(place);
      await explorer.keys("PageDown");
    }
  });
}
