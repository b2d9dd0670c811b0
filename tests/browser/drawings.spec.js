// Where features meet, by the real keys and controls: histories, views, and what the artist is told.
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";

const LOWER = ACROSS.map(([x, y]) => [x, y + 90]);

async function press(studio, key, times = 1) {
  for (let i = 0; i < times; i++) await studio.page.keyboard.press(key);
}

test("undo stops at the start of a new drawing, and New offers the way back", async ({ studio }) => {
  const blank = await studio.api.save();
  await studio.api.set("drawing.title", "<b>Heron</b>");
  await studio.drag(ACROSS);
  const first = await studio.api.save();
  await studio.click("menu.File", "menu.file.new", "file.new=island");
  await expect(messages(studio)).toContainText("“<b>Heron</b>” is as you left it");
  await studio.drag(LOWER);
  await press(studio, "Control+z", 5);
  expect(await studio.api.save()).toBe(blank);
  await studio.click("edit.undo");
  expect(await studio.api.save()).toBe(blank);
  await studio.click("menu.File", "menu.file.back");
  expect(await studio.api.save()).toBe(first);
  await press(studio, "Control+z");
  expect(await studio.api.levelAt(...MIDDLE)).toBe(2);
});

test("undo stops at the start of a link's copy", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  const [link, shared] = [await studio.api.link(), await studio.api.save()];
  await studio.drag(LOWER);
  await page.evaluate((url) => location.assign(url), link);
  await expect.poll(() => studio.api.save()).toBe(shared);
  await studio.click("file.edit-copy");
  await press(studio, "Control+z", 4);
  expect(await studio.api.save()).toBe(shared);
});

test("a lesson gives back the drawing with its zoom and its own redo", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.drag(LOWER);
  const both = await studio.api.save();
  await press(studio, "Control+z");
  await press(studio, "+", 2);
  await studio.click("menu.Learn", "menu.learn.lessons");
  await page.locator("dialog[open] .cards button").first().click();
  await page.locator('[data-widget="lesson.next"]').click();
  await expect(page.locator(".lesson footer")).toContainText("2 of");
  await studio.click("lesson.close");
  expect(await studio.api.get("view.zoom")).toBeCloseTo(4);
  await press(studio, "Control+y", 4);
  expect(await studio.api.save()).toBe(both);
  await studio.api.idle();
  await studio.reload();
  expect(await studio.api.get("view.zoom")).toBeCloseTo(4);
});

for (const key of ["k", "3"]) {
  test(`the chooser in the view of key ${key} leaves the painting alone`, async ({ studio }) => {
    await studio.api.set("trail.resolution", 30);
    await studio.drag(ACROSS);
    const painted = await studio.api.save();
    await press(studio, key);
    await studio.click("layer.choose-curve", "layer.curve=dragon");
    expect(await studio.api.get("view.curve")).toBe("dragon");
    await press(studio, "Control+z");
    await press(studio, key);
    expect(await studio.api.get("view.curve")).toBe("flowsnake");
    expect(await studio.api.save()).toBe(painted);
  });
}

test("keys in the rule editor act on the rule, and a click while presenting does not paint", async ({ studio }) => {
  await studio.drag(ACROSS);
  await studio.api.run("select.shape", { points: [300, 300, 700, 300, 700, 500, 300, 500] });
  const painted = await studio.api.save();
  await studio.api.run("rule.edit");
  await studio.widget("rule.point=7");
  await press(studio, "Delete");
  await studio.api.drawn();
  expect(await studio.api.widgets()).not.toHaveProperty(["rule.point=7"]);
  await press(studio, "Control+z", 3);
  await studio.widget("rule.point=7");
  await press(studio, "Escape");
  await press(studio, "d");
  await press(studio, "p");
  await studio.widget("present.close");
  await studio.drag(LOWER);
  await studio.page.mouse.click(600, 300);
  expect(await studio.api.save()).toBe(painted);
});

test("File > Export in the 3D view exports the landscape", async ({ studio }) => {
  await studio.set({ "trail.resolution": 30, "trail.open": true });
  await studio.click("menu.File", "menu.file.export");
  await studio.widget("trail.export");
});

test("a typed level and the brush outlast the line's style and a reload", async ({ studio }) => {
  await studio.type("depth.max.field", "4");
  await press(studio, "]", 2);
  const size = await studio.api.get("brush.size");
  await studio.set({ "layer.width": "ribbon", "layer.pen": 0.1 });
  expect(await studio.api.get("depth.max")).toBe(4);
  await studio.reload();
  expect(await studio.api.settings()).toMatchObject({ "depth.max": 4, "brush.size": size });
});

test("a lesson opens however its file was saved, or names the line that is damaged", async ({ studio, page }) => {
  const lesson = (title) =>
    JSON.stringify(
      { format: "flowpaint-lesson", version: 1, title, steps: [{ title: "One", text: "Look." }] },
      null,
      1,
    );
  for (const [title, encoding] of [
    ["Blüte 雪", "utf16le"],
    ["Blüte", "latin1"],
  ]) {
    await studio.api.open([...Buffer.from(lesson(title), encoding)]);
    await expect(page.locator(".lesson header .note")).toHaveText(title);
  }
  const mixed = [...Buffer.from(lesson("Blüte 雪"))];
  mixed[mixed.indexOf("k".charCodeAt(0))] = 0xe9;
  await expect(studio.api.open(mixed)).rejects.toThrow("line 8");
});

test("an error goes with its cause, and with its drawing", async ({ studio }) => {
  for (const mend of [() => studio.api.set("layer.visible", true), () => studio.api.run("file.new")]) {
    await studio.api.set("layer.visible", false);
    await studio.drag(ACROSS);
    await expect(messages(studio)).toContainText("is hidden");
    await studio.page.mouse.wheel(0, 100);
    await expect(messages(studio)).toContainText("is hidden");
    await mend();
    expect(await messages(studio).textContent()).not.toContain("is hidden");
  }
});
