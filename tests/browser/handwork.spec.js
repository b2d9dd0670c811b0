// Work by hand on photos and ornaments, through the real controls.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { difference, expect, MIDDLE, messages, test } from "./fixtures.js";
import { along } from "./studio.js";

const [CAMERA, ASTRONAUT] = ["camera", "astronaut"].map((name) => `tests/cases/photos/${name}.png`);
/** Places in camera.png on the screen. */
const [STROKE, COAT] = [
  [725, 190],
  [310, 425],
];

const saved = async (studio) => {
  await studio.api.drawn();
  return JSON.parse(await studio.api.save());
};

/** Chooses a file with the Photo panel's button, and waits until it is drawn. */
async function choosePhoto(studio, file, action = () => studio.click("photo.open")) {
  const before = (await saved(studio)).photos?.[0].file;
  await studio.choose(action, file);
  await expect.poll(async () => (await saved(studio)).photos?.[0].file !== before).toBe(true);
}

async function retouchedPhoto(studio) {
  await studio.set({ "layer.pen": 1, "layer.colour": "#000000", "page.paper": "#ffffff", "brush.size": 50 });
  await studio.click("tool.photo");
  await choosePhoto(studio, CAMERA);
  await studio.click("photo.look=classic");
  await studio.set({ "depth.max": 7 });
  await studio.click("tool.brush");
  await studio.drag(along([700, 190], [750, 190], 4));
  await studio.click("tool.photo");
}

test("retouching stays through a drag, a slider, a reload, Crop, Fit and Other", async ({ studio }) => {
  await retouchedPhoto(studio);
  const first = await saved(studio);
  await studio.type("photo.brightness.field", "0.5");
  expect(await studio.darkness(STROKE)).toBeGreaterThan(0.95);
  await studio.api.idle();
  await studio.reload();
  await studio.click("tool.photo");
  await studio.type("photo.brightness.field", "0");
  expect((await saved(studio)).layers[0].tree === first.layers[0].tree).toBe(true);

  await studio.drag(along(MIDDLE, [MIDDLE[0] + 4, MIDDLE[1]], 3));
  expect(await studio.darkness(STROKE)).toBeGreaterThan(0.95);
  await studio.click("photo.mode=crop");
  await studio.drag(along([250, 300], [550, 600], 3));
  expect((await saved(studio)).layers[0].source.crop).toBeDefined();
  await studio.click("photo.fit");
  expect((await saved(studio)).layers[0].tree === first.layers[0].tree).toBe(true);

  await choosePhoto(studio, ASTRONAUT);
  expect(await studio.levels([STROKE])).toEqual([7]);
  await studio.click("photo.remove-retouching");
  expect((await saved(studio)).layers[0].retouching).toBeUndefined();
});

test("a second photo starts another drawing, and Other replaces all four inks", async ({ studio }) => {
  await retouchedPhoto(studio);
  await studio.set({ "drawing.title": "Portrait" });
  await choosePhoto(studio, ASTRONAUT, async () => {
    await studio.page.keyboard.press("Control+o");
  });
  expect((await saved(studio)).title).toBe("");
  await expect(studio.page.locator("body")).toContainText("Portrait");

  await studio.click("photo.separate");
  await choosePhoto(studio, CAMERA);
  expect((await saved(studio)).layers.map((layer) => layer.name)).toEqual(["Yellow", "Magenta", "Cyan", "Black"]);
  expect(await studio.darkness(COAT, 30)).toBeGreaterThan(0.8);
  expect(await studio.api.widgets()).not.toHaveProperty(["photo.invert"]);
});

test("the tones follow the choice of a larger page", async ({ studio }) => {
  await retouchedPhoto(studio);
  await studio.click("tool.move", "section.page", "page.size=A3");
  // The photo is now as wide as 277 of the page's 297 mm.
  expect(await studio.darkness([MIDDLE[0] - 150, MIDDLE[1] + 15], 20)).toBeGreaterThan(0.8);
});

test("a floral name keeps its text and its look, and a stamped one offers to be shown", async ({ studio }) => {
  await studio.click("tool.ornament", "ornament.preset=letter", "ornament.vary");
  await studio.type("ornament.text", "Ava");
  await studio.api.idle();
  await studio.reload();
  await studio.click("tool.ornament");
  await studio.type("ornament.text", "Noor");
  expect((await saved(studio)).layers).toMatchObject([{ text: "Noor", seed: 2 }]);
  await studio.click("edit.undo");
  expect(await studio.api.get("ornament.text")).toBe("Ava");

  await studio.click("ornament.stamp");
  await studio.widget("ornament.edit");
  expect(await studio.api.widgets()).not.toHaveProperty(["ornament.vary"]);
  await studio.click("ornament.edit", "ornament.vary");
  expect((await saved(studio)).layers[0]).toMatchObject({ text: "Ava", seed: 3 });
});

test("a vine grows at a deep zoom, and at the deepest says why not", async ({ studio }) => {
  await studio.click("tool.ornament");
  await studio.set({ "view.zoom": 1e8 });
  const bare = await studio.darkness(MIDDLE, 60);
  await studio.drag(along([300, MIDDLE[1]], [750, MIDDLE[1]], 10));
  expect(await studio.darkness(MIDDLE, 60)).toBeGreaterThan(bare + 0.03);
  await studio.set({ "view.zoom": 1e10 });
  await studio.drag(along([300, 200], [750, 200], 10));
  await expect(messages(studio)).toContainText("Zoom out");
});

test("a version 2 file keeps a name's text, and a stroke on the part of a photo that was cropped off", async ({
  studio,
}) => {
  const file = readFileSync("tests/fixtures/v2/retouched-photo.json", "utf8");
  await studio.api.open(file);
  expect(await saved(studio)).toEqual(JSON.parse(file));
  expect(await studio.api.get("ornament.text")).toBe("Ava");
  expect(await studio.levels([STROKE])).not.toEqual([7]);
  await studio.api.run("photo.fit");
  expect(await studio.levels([STROKE])).toEqual([7]);
});

/** Starts an action of the artist's. Its slices wait for a channel, so it lasts however fast the machine is. */
const begin = (page, ...call) =>
  page.evaluateHandle(([method, name, given]) => {
    const { postMessage } = MessagePort.prototype;
    const held = [];
    MessagePort.prototype.postMessage = function (...args) {
      held.push(() => postMessage.apply(this, args));
    };
    void window.flowpaint[method](name, given, { by: "artist" });
    return () => Object.assign(MessagePort.prototype, { postMessage }) && held.map((post) => post());
  }, call);

test("an ornament stays as it was until it has grown anew, also when a layer is added", async ({ studio, page }) => {
  await studio.api.open([...readFileSync("tests/cases/photos/horse.png")]);
  await studio.api.run("ornament.fill-image");
  await studio.api.idle();
  const clip = { x: 330, y: 250, width: 380, height: 300 };
  const look = async () => PNG.sync.read(await page.screenshot({ clip }));
  const before = await look();
  const hold = await begin(page, "run", "ornament.vary", {});
  await expect(page.getByRole("progressbar", { name: "Working…" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Cancel" })).toHaveCount(0);
  await page.evaluate(() =>
    Promise.all([window.flowpaint.run("layer.add-curve"), window.flowpaint.set("layer.visible", false)]),
  );
  await page.evaluate(() => window.flowpaint.frame());
  expect(difference(before, await look())).toBe(0);
  await hold.evaluate((release) => release());
  await studio.api.drawn();
  expect(difference(before, await look())).toBeGreaterThan(100);
});

test("a long change shows its progress, can be cancelled, and is not left behind unasked", async ({ studio, page }) => {
  await studio.set({ "page.size": "A3", "layer.pen": 0.3 });
  await studio.api.open([...readFileSync("tests/cases/photos/camera.png")]);
  await studio.api.idle();
  const hold = await begin(page, "set", "photo.brightness", 0.3);
  await expect(page.getByRole("progressbar", { name: "Working…" })).toBeVisible();
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(false);
  await page.getByRole("button", { name: "Cancel" }).click();
  await hold.evaluate((release) => release());
  expect(await studio.api.get("photo.brightness")).toBe(0);
  await studio.api.set("photo.brightness", 0.3, { by: "artist" });
  expect(await studio.api.get("photo.brightness")).toBe(0.3);
});
