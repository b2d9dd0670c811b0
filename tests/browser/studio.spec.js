import { readFileSync } from "node:fs";
import { expect, MIDDLE, messages, test } from "./fixtures.js";
import { storedTrees } from "./stores.js";

const [X, Y] = MIDDLE;
const face = { name: "face.jpg", mimeType: "image/jpeg", buffer: readFileSync("assets/photos/astronaut.jpg") };

test("a first visit paints in every corner, stores nothing until then, and New offers looks", async ({
  unopened,
  site,
  page,
}) => {
  const studio = await unopened.visit(site, { start: null });
  await studio.api.idle();
  expect(await storedTrees(page)).toEqual([]);
  const corner = [185, 75];
  const before = await studio.darkness(corner);
  await studio.drag([corner]);
  await page.mouse.move(...MIDDLE);
  expect(await studio.darkness(corner)).toBeGreaterThan(before + 0.2);

  await studio.click("menu.File", "menu.file.new", "file.new=night");
  expect(await studio.darkness(MIDDLE, 40)).toBeGreaterThan(0.7);
  await studio.reload();
  expect(await studio.darkness(MIDDLE, 40)).toBeGreaterThan(0.7);
});

test("a stroke off the island offers to fill the page", async ({ studio }) => {
  await studio.drag([[230, 120]]);
  await expect(messages(studio)).toContainText("does not reach there");
  await studio.click("message.notice.action");
  await studio.drag([[230, 120]]);
  expect(await studio.levels([[230, 120]])).toEqual([await studio.api.get("depth.max")]);
});

test("the swatches are evenly spaced on the screen, and ink is typed in per cent", async ({ studio }) => {
  await studio.api.run("file.new", { look: "page" });
  await studio.set({ "layer.colour": "#000000", "page.paper": "#ffffff", "brush.size": 260 });
  for (const swatch of [1, 3, 5, 7]) {
    await studio.click(`depth.swatch=${swatch}`);
    await studio.drag([MIDDLE]);
    // The screen smooths edges that nearly touch as if they overlapped, so it is a little lighter than the paper.
    expect(Math.abs((await studio.darkness(MIDDLE, 60)) - (0.07 + (0.93 * swatch) / 7))).toBeLessThan(0.12);
  }
  await studio.type("depth.ink.field", "45 %");
  expect(await studio.api.get("depth.ink")).toBe(0.45);
});

test("a section that opens is scrolled into sight, and the inspector starts at its top when the tool changes", async ({
  studio,
}) => {
  const top = (await studio.widget("brush.size")).y;
  await studio.click("section.layer");
  await expect.poll(async () => (await studio.api.widgets())["brush.size"]?.y).not.toBe(top);
  await studio.click("tool.eraser");
  expect((await studio.widget("brush.size")).y).toBe(top);
});

test("by keyboard, a part is selected, copied, pasted and moved, and text copied later is pasted instead", async ({
  studio,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const keys = async (all) => {
    for (const key of all.split(" ")) await page.keyboard.press(key);
  };
  const link = await studio.api.link();
  // The paste comes before a slow clipboard has taken the copy, and must not get what was there before.
  await page.evaluate(async (text) => {
    const { clipboard } = navigator;
    await clipboard.writeText(text);
    clipboard.writeText = () => {
      delete clipboard.writeText;
      return new Promise((resolve) => addEventListener("paste", () => setTimeout(resolve)));
    };
  }, link);
  await studio.drag([MIDDLE]);
  await studio.set({ "select.shape": "rectangle" });
  await keys("l ArrowLeft ArrowLeft ArrowUp ArrowUp Enter");
  await keys(`${"ArrowRight ArrowDown ".repeat(4)}Enter Control+c Control+v`);
  await expect.poll(() => studio.api.get("tool")).toBe("move");
  await keys(`. Enter ${"ArrowRight ".repeat(7)}Enter`);
  expect(await studio.levels([MIDDLE, [X + 140, Y]])).toEqual([5, 5]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), link);
  await keys("Control+v");
  await expect.poll(() => studio.levels([MIDDLE])).toEqual([2]);
});

test.describe("with fingers alone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1180, height: 820 } });

  test("a selection grows and shrinks, colour comes off, and a part is pasted", async ({ studio }) => {
    const swipe = (from, to) => studio.fingers([from], [to]);
    await studio.tap("ui.sheet", "tool.select", "select.shape=rectangle");
    await swipe([300, 300], [400, 400]);
    await studio.tap("select.mode=add");
    await swipe([380, 380], [520, 520]);
    await studio.tap("select.mode=subtract");
    await swipe([440, 440], [560, 560]);
    await studio.tap("select.fill");
    const painted = async (places) => (await studio.levels(places)).map((level) => level === 5);
    expect(
      await painted([
        [340, 340],
        [410, 490],
        [495, 495],
      ]),
    ).toEqual([true, true, false]);

    await studio.tap("select.cut");
    expect(await painted([[340, 340]])).toEqual([false]);
    await studio.tap("select.paste");
    await swipe([400, 400], [400, 520]);
    expect(await painted([[340, 460]])).toEqual([true]);

    await studio.tap("select.none", "tool.colour");
    const plain = await studio.api.save();
    await swipe([340, 460], [350, 460]);
    expect(await studio.api.save()).not.toBe(plain);
    await studio.tap("colour.source=none");
    await studio.set({ "brush.size": 90 });
    await swipe([340, 460], [350, 460]);
    expect(await studio.api.save()).toBe(plain);
  });
});

test("a reference picture stands beside the page, after a reload too, and is in no export", async ({ studio }) => {
  const bare = await studio.api.export("svg");
  await studio.choose(() => studio.click("menu.File", "menu.tracing.add-beside"), face);
  await expect.poll(() => studio.api.get("tracing.beside")).toBe(true);
  await studio.api.idle();
  await studio.reload();
  expect(await studio.darkness([190, 400], 60)).toBeGreaterThan(0.25);
  await studio.click("tracing.beside");
  expect(await studio.darkness([190, 400], 10)).toBeLessThan(0.25);
  expect(await studio.api.export("svg")).toEqual(bare);
});

test("3D opens on the picture if there is one, and a script's still on the curve", async ({ studio }) => {
  await studio.drag([MIDDLE]);
  await studio.api.run("trail.toggle");
  expect(await studio.api.get("trail.subject")).toBe("curve");
  await studio.api.run("trail.toggle");
  await studio.click("trail.toggle");
  expect(await studio.api.get("trail.subject")).toBe("cells");
});
