import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";

test("brushes, presets and depths are chosen from pictures", async ({ studio }) => {
  await studio.click("brush.shape=horizontal", "section.levels", "depth.max=6", "depth.min=3");
  expect(await studio.api.settings()).toMatchObject({ "brush.shape": "horizontal", "depth.max": 6, "depth.min": 3 });
  await studio.page.mouse.click(...(await studio.middleOf("depth.max", 0.58)));
  expect(await studio.api.get("depth.max")).toBeCloseTo(4.5, 0.8);
  await studio.click("section.levels", "section.depth", "section.presets", "section.paper-presets", "preset=Broad nib");
  expect(await studio.api.settings()).toMatchObject({ "brush.shape": "horizontal", "brush.size": 15, "depth.max": 7 });
});

test("the eyedropper picks either depth, paints nothing, and gives the brush back", async ({ studio, page }) => {
  await studio.set({ "depth.max": 4.25 });
  await studio.drag(ACROSS);
  const saved = await studio.api.save();
  await studio.set({ "depth.max": 6 });
  await studio.click("section.levels", "depth.min.pick");
  await studio.drag([MIDDLE]);
  expect(await studio.api.settings()).toMatchObject({ "depth.min": 4.25, "depth.max": 6, tool: "brush" });
  await page.keyboard.down("Alt");
  await studio.drag([MIDDLE]);
  expect(await studio.api.get("depth.max")).toBe(4.25);
  expect(await studio.api.save()).toBe(saved);
});

test("a profile can be drawn", async ({ studio }) => {
  await studio.click("brush.shape=profile");
  const { x, y, width, height } = await studio.widget("brush.profile");
  await studio.drag([
    [x + width / 2, y + height - 2],
    [x + width - 2, y + 2],
  ]);
  const profile = await studio.api.get("brush.profile");
  expect(profile[0]).toBeLessThan(0.1);
  expect(profile[12]).toBeCloseTo(0.5, 0.7);
  expect(profile.at(-1)).toBeGreaterThan(0.9);
});

test("a drag that ends within one frame still reaches its end", async ({ studio, page }) => {
  const places = [await studio.middleOf("brush.density", 0.9), await studio.middleOf("brush.density", 0)];
  await page.evaluate(([from, to]) => {
    for (const [type, [clientX, clientY], buttons] of [
      ["down", from, 1],
      ["move", to, 1],
      ["up", to, 0],
    ])
      document
        .getElementById("canvas")
        .dispatchEvent(new PointerEvent(`pointer${type}`, { clientX, clientY, buttons, pointerType: "mouse" }));
  }, places);
  expect(await studio.api.get("brush.density")).toBeLessThan(0.15);
});

test("fields take typed numbers and accents, and refuse nonsense in words", async ({ studio }) => {
  await studio.type("brush.size.field", "12,5");
  expect(await studio.api.get("brush.size")).toBe(12.5);
  await studio.type("brush.size.field", "big");
  await expect(messages(studio)).toContainText('The brush\'s size must be a number from 1 to 2000, not "big".');
  await studio.click("section.depth", "section.page", "page.size=A3", "page.landscape");
  await studio.type("drawing.title", "Émile’s <b>ß</b>");
  expect(JSON.parse(await studio.api.save())).toMatchObject({
    title: "Émile’s <b>ß</b>",
    page: { width: 420, height: 297 },
  });
  expect(await studio.api.get("tool")).toBe("brush");
});

test("colours reach the screen, and dragging a slider is one undo step", async ({ studio }) => {
  await studio.set({ "depth.max": 9 });
  await studio.drag(ACROSS);
  await studio.click("section.depth", "section.layer", "layer.colour", "layer.colour=#c1272d");
  await studio.page.keyboard.press("Escape");
  expect([...(await studio.pixels({ x: 519, y: 408, width: 1, height: 1 })).data]).toEqual([0xc1, 0x27, 0x2d, 255]);
  await studio.drag([
    await studio.middleOf("layer.pen", 0.6),
    await studio.middleOf("layer.pen", 0.7),
    await studio.middleOf("layer.pen", 1),
  ]);
  expect(await studio.api.get("layer.pen")).toBe(3);
  await studio.click("edit.undo");
  expect(await studio.api.settings()).toMatchObject({ "layer.pen": 0.4, "layer.colour": "#c1272d" });
});

test("a saved preset and the pen's settings outlive a reload", async ({ studio }) => {
  await studio.set({ "brush.size": 77, "input.pressure-curve": 0.5 });
  await studio.click("section.depth", "section.presets");
  await studio.type("brush.save-preset", "Mön");
  await studio.reload();
  await studio.click("section.depth", "section.presets", "preset=Mön");
  expect(await studio.api.settings()).toMatchObject({ "brush.size": 77, "input.pressure-curve": 0.5 });
});

test("shortcuts work on other layouts, are listed, and leave the browser's alone", async ({ studio, page }) => {
  const press = (init) =>
    page.evaluate(
      (key) => !document.body.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true })),
      init,
    );
  await page.keyboard.press("e");
  await page.keyboard.press("]");
  expect(await studio.api.settings()).toMatchObject({ tool: "eraser", "brush.size": 50 });
  expect(await press({ key: "и", code: "KeyB" })).toBe(true);
  expect(await studio.api.get("tool")).toBe("brush");
  for (const key of ["r", "l", "t", "v", "+", "0"]) expect(await press({ key, ctrlKey: true }), key).toBe(false);
  for (const key of ["F5", "F12", "Tab"]) expect(await press({ key, code: key }), key).toBe(false);
  await page.keyboard.press("?");
  expect(await studio.api.get("ui.dialog")).toBe("shortcuts");
  await studio.click("dialog.close");
  expect(await studio.api.get("ui.dialog")).toBe("none");
});

test("the script API rejects with the app's words", async ({ studio }) => {
  await expect(studio.api.run("file.burn")).rejects.toThrow('There is no command called "file.burn"');
  await expect(studio.api.run("view.zoom", { factor: 0 })).rejects.toThrow("factor must be a number");
  await expect(studio.api.set("depth.max", 99)).rejects.toThrow("from 0 to 40");
  await expect(studio.api.export("doc")).rejects.toThrow('cannot write the format "doc"');
  await expect(studio.api.open(7)).rejects.toThrow("not a FlowPaint drawing");
  expect(await studio.api.commands()).toContainEqual({
    id: "edit.undo",
    label: "Undo",
    menu: "Edit",
    shortcut: "Ctrl+Z",
    enabled: false,
  });
});
