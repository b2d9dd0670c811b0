import { PNG } from "pngjs";
import { written } from "../cli/command.js";
import { difference, expect, MIDDLE, messages, test } from "./fixtures.js";
import { along } from "./studio.js";

const PAGE = { x: 180, y: 70, width: 680, height: 680 };
const LEAF = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 20" onload="window.ran = true">
  <script>window.ran = true</script><image href="/fetched.png" width="9" height="9"/>
  <path fill="#7000c0" d="M5 20C0 10 3 5 5 0C9 7 11 9 5 20"/></svg>`;

const layerOf = async (studio) => JSON.parse(await studio.api.save()).layers.at(-1);
/** Where a preset's point is in the window. */
const shown = (x, y) => [MIDDLE[0] + 0.694 * x, MIDDLE[1] - 0.694 * y];

function countOf({ data }, colour) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += data.readUIntBE(i, 3) === colour;
  return count;
}

test("each thumbnail and seed gives the command line's ornament, byte for byte", async ({ studio }) => {
  await studio.click("tool.ornament");
  for (const name of ["sprig", "vine", "border", "wreath", "heart", "letter", "wallpaper", "scrollwork"]) {
    await studio.click(`ornament.preset=${name}`, "ornament.vary");
    const svg = await studio.page.evaluate(async () => new TextDecoder().decode(await window.flowpaint.export("svg")));
    expect(svg === written("svg", "ornament", name, "--seed", "2"), name).toBe(true);
  }
});

test("the picture follows a slider and a handle while they are held, and each is one undo step", async ({ studio }) => {
  await studio.click("tool.ornament", "ornament.preset=sprig", "section.ornament-stems");
  const [before, saved] = [await studio.pixels(PAGE), await studio.api.save()];
  const slider = [await studio.middleOf("ornament.stem.width", 0.4), await studio.middleOf("ornament.stem.width", 0.9)];
  for (const [from, to] of [slider, [shown(0, -110), shown(70, -110)]]) {
    await studio.page.mouse.move(...from);
    await studio.page.mouse.down();
    await studio.api.drawn();
    await studio.page.mouse.move(...to, { steps: 3 });
    expect(difference(await studio.pixels(PAGE), before)).toBeGreaterThan(100);
    await studio.page.mouse.up();
    await studio.api.drawn();
    expect(await studio.api.save()).not.toBe(saved);
    await studio.api.run("edit.undo");
    expect(await studio.api.save()).toBe(saved);
  }
  await studio.page.mouse.click(...shown(5, -300));
  await studio.page.keyboard.press("Delete");
  await studio.api.idle();
  await studio.reload();
  expect((await layerOf(studio)).stems[0].points).toEqual([-45, -460, 0, -110, -45, 80]);
});

test("a vine grows behind the pen, as wide as it presses", async ({ studio }) => {
  await studio.click("tool.ornament");
  const stroke = along([260, 400], [780, 400], 14);
  for (const [i, point] of stroke.entries()) await studio.pen(i === 0 ? "Pressed" : "Moved", point, i < 7 ? 1 : 0.1);
  const stemIn = async (x) => countOf(await studio.pixels({ x, y: 388, width: 100, height: 24 }), 0x27463b);
  expect(await stemIn(300)).toBeGreaterThan(3 * (await stemIn(640)));
  expect((await studio.api.plant()).pieces).toBeGreaterThan(40);
  await studio.pen("Released", stroke.at(-1), 0);
  expect((await studio.api.link()).length).toBeLessThan(2000);
});

test("an SVG file becomes clip art whose origin is dragged, and nothing in it runs or loads", async ({ studio }) => {
  const asked = [];
  studio.page.on("request", (request) => asked.push(request.url()));
  await studio.click("tool.ornament", "ornament.preset=sprig");
  await studio.api.open(LEAF);
  await expect(messages(studio)).toContainText("images, scripts");
  expect(countOf(await studio.pixels(PAGE), 0x7000c0)).toBeGreaterThan(5000);
  const [x, y] = await studio.middleOf("ornament.own-art.editor");
  await studio.drag(along([x, y + 70], [x, y], 3));
  await expect.poll(() => studio.api.get("ornament.own-art.origin-y")).toBeCloseTo(0, 1);
  expect([await studio.page.evaluate(() => window.ran), asked.join()]).toEqual([
    undefined,
    expect.not.stringContaining("fetched"),
  ]);
});

test("an image's silhouette is filled, and a region with no area says so", async ({ studio }) => {
  const image = new PNG({ width: 100, height: 100 });
  for (let i = 0; i < 10_000; i++)
    image.data.writeUInt32BE(Math.hypot((i % 100) - 50, i / 100 - 50) < 30 ? 0xff : 0xffffffff, 4 * i);
  await studio.page.evaluate((bytes) => window.flowpaint.open(new Uint8Array(bytes)), [...PNG.sync.write(image)]);
  await studio.click("tool.ornament", "ornament.fill-image");
  expect(await studio.darkness(MIDDLE, 100)).toBeGreaterThan(0.15);
  expect(await studio.darkness([260, 150], 50)).toBeLessThan(0.03);

  const drawing = JSON.parse(await studio.api.save());
  drawing.layers.at(-1).region = [{ points: [0, 0, 9, 9, 50, 50], corners: [0, 1, 2] }];
  await studio.api.open(JSON.stringify(drawing));
  await expect(messages(studio)).toContainText("no area");
});
