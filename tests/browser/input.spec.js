import { ACROSS, expect, MIDDLE, test } from "./fixtures.js";
import { along } from "./studio.js";

test("a drag goes on over the panels and outside the window, and ends with the focus", async ({ studio, page }) => {
  await studio.drag([
    [519, 300],
    [1100, 300],
    [1400, 500],
    [519, 500],
  ]);
  expect(
    await studio.levels([
      [700, 300],
      [700, 500],
    ]),
  ).toEqual([5, 5]);
  await page.mouse.move(519, 620);
  await page.mouse.down();
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await page.mouse.move(500, 170);
  await page.mouse.up();
  expect(
    await studio.levels([
      [519, 620],
      [500, 170],
    ]),
  ).toEqual([5, 2]);
});

test("a pan with the middle button pastes nothing, as it would on Linux after text was selected", async ({
  studio,
  page,
}) => {
  await studio.api.run("file.share");
  await page.locator("dialog[open] input, dialog[open] textarea").last().click({ clickCount: 3 });
  await page.keyboard.press("Escape");
  const pastes = await page.evaluateHandle(() => {
    const seen = [];
    addEventListener("paste", ({ type }) => seen.push(type), true);
    return seen;
  });
  await studio.drag(ACROSS, "middle");
  await studio.api.drawn();
  expect(await pastes.jsonValue()).toEqual([]);
});

test("coalesced samples are painted, not only the last", async ({ studio, page }) => {
  await page.evaluate(() => {
    const at = (type, clientX, clientY, more) =>
      new PointerEvent(type, { clientX, clientY, pointerId: 5, buttons: 1, ...more });
    const coalescedEvents = [at("pointermove", 519, 200), at("pointermove", 700, 408)];
    for (const event of [
      at("pointerdown", 340, 408),
      at("pointermove", 700, 408, { coalescedEvents }),
      at("pointerup", 700, 408),
    ]) {
      document.getElementById("canvas").dispatchEvent(event);
    }
  });
  expect((await studio.levels([[519, 200], MIDDLE])).map((level) => level === 5)).toEqual([true, false]);
});

test("pressure goes through its curve", async ({ studio }) => {
  await studio.set({ "brush.pressure": "depth", "depth.max": 6 });
  await studio.penStroke([[400, 408]], 0.5);
  await studio.set({ "input.pressure-curve": -1 });
  await studio.penStroke([[640, 408]], 0.5);
  expect(
    await studio.levels([
      [400, 408],
      [640, 408],
    ]),
  ).toEqual([2 + 4 * 0.5, 2 + 4 * 0.5 ** 3]);
});

test("a wheel's lines, a trackpad's pinch and a sideways wheel each do their part", async ({ studio, page }) => {
  const wheel = (init) =>
    page.evaluate((more) => {
      const event = new WheelEvent("wheel", { clientX: 519, clientY: 408, cancelable: true, ...more });
      return !document.getElementById("canvas").dispatchEvent(event);
    }, init);
  await studio.drag([MIDDLE]);
  await wheel({ deltaY: -3, deltaMode: 1 });
  expect(await studio.api.get("view.zoom")).toBeCloseTo(1.3);
  expect(await wheel({ deltaY: 2.5, ctrlKey: true })).toBe(true);
  expect(await studio.api.get("view.zoom")).toBeCloseTo(1.3 ** 0.9);
  await wheel({ deltaX: 150 });
  expect((await studio.levels([[369, 408], MIDDLE])).map((level) => level === 5)).toEqual([true, false]);
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true });
  const CENTRE = [540, 397];
  const pair = (gap, degrees = 0, [x, y] = CENTRE) => {
    const [dx, dy] = [Math.cos, Math.sin].map((part) => (gap / 2) * part((degrees * Math.PI) / 180));
    return [
      [x - dx, y - dy],
      [x + dx, y + dy],
    ];
  };

  test("one finger paints; two pan, zoom and turn, and leave no mark", async ({ studio }) => {
    await studio.fingers([CENTRE]);
    const saved = await studio.api.save();
    expect(await studio.levels([CENTRE])).toEqual([5]);
    await studio.touch("Start", pair(200).slice(0, 1));
    await studio.fingers(pair(200), ...[1, 2, 3, 4].map((i) => pair(200 + 50 * i, 10 * i, [540 + 25 * i, 397])));
    expect(await studio.api.save()).toBe(saved);
    expect(await studio.api.settings()).toMatchObject({
      "view.zoom": expect.closeTo(2, 1),
      "view.angle": expect.closeTo(40, 0),
    });
    expect(await studio.levels([[640, 397]])).toEqual([5]);
    expect(await studio.page.evaluate(() => [scrollX, scrollY, visualViewport.scale])).toEqual([0, 0, 1]);
  });

  test("a two-finger tap undoes, and a three-finger tap redoes", async ({ studio }) => {
    const blank = await studio.api.save();
    await studio.fingers(...ACROSS.map((point) => [point]));
    const painted = await studio.api.save();
    await studio.quickTap(pair(100));
    expect(await studio.api.save()).toBe(blank);
    await studio.quickTap([...pair(100), [540, 300]]);
    expect(await studio.api.save()).toBe(painted);
  });

  test("after a pen, a palm does nothing and fingers only move the page, unless told otherwise", async ({ studio }) => {
    await studio.touch("Start", [[540, 200]]);
    await studio.penStroke(ACROSS);
    await studio.touch("End");
    await studio.fingers([[540, 600, 80]], [[540, 700, 80]]);
    expect(
      await studio.levels([
        [540, 600],
        [540, 200],
        [540, 408],
      ]),
    ).toEqual([2, 2, 5]);
    const saved = await studio.api.save();
    await studio.fingers([[540, 200]], [[540, 300]]);
    expect(await studio.api.save()).toBe(saved);
    expect(await studio.levels([[540, 508]])).toEqual([5]);
    await studio.set({ "input.fingers": "paint" });
    await studio.fingers([[540, 300]]);
    expect(await studio.levels([[540, 300]])).toEqual([5]);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true });

  test("controls are finger-sized and act on the first tap; the sheet scrolls without moving a slider", async ({
    studio,
    page,
  }) => {
    await studio.tap("tool.eraser", "ui.sheet", "brush.shape=horizontal");
    expect(await studio.api.settings()).toMatchObject({ tool: "eraser", "brush.shape": "horizontal" });
    for (const [name, { x, width, height }] of Object.entries(await studio.api.widgets())) {
      expect(Math.min(width, height), name).toBeGreaterThanOrEqual(44);
      expect(x + width, name).toBeLessThanOrEqual(390);
    }
    const [x, y] = await studio.middleOf("brush.density", 0.2);
    await studio.fingers(...along([x, y], [x + 4, y - 90], 4).map((point) => [point]));
    expect(await studio.api.get("brush.density")).toBe(1);
    expect((await studio.middleOf("brush.density"))[1]).toBeCloseTo(y - 90, 0);

    await studio.tap("brush.density.field");
    await expect(page.locator("#text-field")).toBeFocused();
    await expect(page.locator("#text-field")).toHaveAttribute("inputmode", "decimal");
  });
});
