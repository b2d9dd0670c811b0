import { resolve } from "node:path";
import opentype from "opentype.js";
import { expect, MIDDLE, messages, test } from "./fixtures.js";

const textsOf = async (studio) => JSON.parse(await studio.api.save()).layers.filter(({ kind }) => kind === "text");

/** An OpenType font whose one letter, 花, is a square of one em. */
function squareFont() {
  const path = new opentype.Path();
  path.moveTo(0, -170);
  for (const [x, y] of [
    [1000, -170],
    [1000, 830],
    [0, 830],
  ])
    path.lineTo(x, y);
  const glyphs = [
    new opentype.Glyph({ name: ".notdef", advanceWidth: 500, path: new opentype.Path() }),
    new opentype.Glyph({ name: "flower", unicode: 0x82b1, advanceWidth: 1000, path }),
  ];
  const metrics = { unitsPerEm: 1000, ascender: 830, descender: -170 };
  const font = new opentype.Font({ familyName: "Square", styleName: "Regular", ...metrics, glyphs });
  return { name: "Square.otf", mimeType: "font/otf", buffer: Buffer.from(font.toArrayBuffer()) };
}

test("words are typed, edited and kept, and only their own font is fetched", async ({ studio, page }) => {
  const fonts = new Set();
  page.on(
    "request",
    (request) => /fonts\/(\w+)/.test(request.url()) && fonts.add(/fonts\/(\w+)/.exec(request.url())[1]),
  );
  await studio.click("tool.text");
  await page.mouse.click(400, 300);
  await page.keyboard.type("One\nTwo");
  await studio.api.drawn();
  await page.mouse.click(600, 500);
  await page.keyboard.type("Three");
  await page.mouse.click(400, 300);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("!");
  await studio.api.idle();
  expect([...fonts]).toEqual(["serif"]);
  const texts = await textsOf(studio);
  expect(texts.map(({ text, letters }) => [text, letters.text, letters.lines.length])).toEqual([
    ["One\nTwo!", undefined, 2],
    ["Three", undefined, 1],
  ]);
  await studio.reload();
  expect(await textsOf(studio)).toEqual(texts);
});

test("the keyboard alone adds a text and moves it", async ({ studio, page }) => {
  for (const key of ["t", "ArrowUp", "ArrowUp", "Enter", "Enter"]) await page.keyboard.press(key);
  await page.keyboard.type("Keys");
  await studio.api.drawn();
  const [before] = await textsOf(studio);
  for (const key of ["Escape", ".", "Enter", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  const [after] = await textsOf(studio);
  expect(after.text).toBe("Keys");
  expect(after.x - before.x).toBeGreaterThan(5);
});

test("a missing letter is named, and the user's own font then draws it", async ({ studio, page }) => {
  await studio.click("tool.text");
  await page.mouse.click(...MIDDLE);
  await page.keyboard.insertText("花");
  await expect(messages(studio)).toContainText('no "花"');
  await studio.choose(() => studio.click("text.open-font"), squareFont());
  await expect(messages(studio)).toContainText("Square.otf");
  await studio.set({ "text.points": 100 });
  expect(await studio.darkness(MIDDLE, 50)).toBeGreaterThan(0.85);
  await expect(messages(studio)).not.toContainText('no "花"');
});

test("from file://, a script's text is in its next export", async ({ unopened, page }) => {
  await unopened.visit(`file://${resolve("dist/flowpaint.html")}`);
  const svg = await page.evaluate(async () => {
    await window.flowpaint.run("text.add", { x: 500, y: 400, text: "<b>&" });
    await window.flowpaint.set("text.colour", "#c1272d");
    return new TextDecoder().decode(await window.flowpaint.export("svg"));
  });
  expect(svg).toContain("&#60;b&#62;&#38;");
  expect(svg).toMatch(/<path[^>]*#c1272d/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("a tap opens the field, and a finger moves the text", async ({ studio, page }) => {
    await studio.api.run("tool.text");
    await studio.fingers([[195, 330]]);
    await expect(page.getByRole("textbox", { name: "The text's words" })).toBeFocused();
    await page.keyboard.type("Touch");
    await studio.set({ "ui.sheet": false });
    await studio.api.drawn();
    const [before] = await textsOf(studio);
    await studio.fingers([[195, 330]], [[195, 360]], [[195, 430]]);
    expect((await textsOf(studio))[0].y - before.y).toBeGreaterThan(30);
  });
});
