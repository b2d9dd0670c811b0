// The deep zoom, places and tours, and the link viewer's ways back.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { written } from "../cli/command.js";
import { ACROSS, difference, expect, MIDDLE, messages, test } from "./fixtures.js";

const dive = (studio, zoom) => studio.api.run("view.look", { x: 103.7, y: 94.3, zoom });
const decades = async (studio) => {
  await studio.api.drawn();
  return Math.round(Math.log10(await studio.api.get("view.zoom")));
};

test("a stroke at 10^100 pans without a jump, and is there after a reload and in an export", async ({
  studio,
  page,
}) => {
  await dive(studio, 1e100);
  await studio.drag(ACROSS);
  await page.mouse.move(20, 700);
  const box = { x: 300, y: 350, width: 440, height: 120 };
  const before = await studio.pixels(box);
  expect(await studio.darkness(MIDDLE)).toBeGreaterThan(0.15);
  expect(await studio.darkness([519, 200], 40)).toBeLessThan(0.08);
  await studio.api.run("view.pan", { x: 30, y: 0 });
  // So far out that the view takes another anchor when it comes back.
  await studio.api.run("view.zoom", { factor: 1e-60, x: 100, y: 100 });
  await studio.api.drawn();
  await studio.api.run("view.zoom", { factor: 1e60, x: 100, y: 100 });
  expect(difference(before, await studio.pixels({ ...box, x: 330 }))).toBeLessThan(8);
  await studio.api.idle();
  await studio.reload();
  expect(difference(before, await studio.pixels({ ...box, x: 330 }))).toBeLessThan(8);

  await studio.click("file.export", "export.area=view");
  const { text } = await studio.download(() => studio.click("file.download-export"));
  expect(text.length).toBeGreaterThan(8000);
  expect(text).not.toMatch(/nan|inf|e\+/);
});

// Each picture is a screenshot of the app that made the link: at 10^10, and of two curves at 10^60.
for (const version of ["v1", "v2"]) {
  test(`a coloured close-up of ${version} opens as the picture that it was`, async ({ studio, page }) => {
    await page.setViewportSize({ width: 480, height: 360 });
    await studio.set({ "ui.visible": false });
    await studio.api.open(readFileSync(`tests/fixtures/${version}/close-up.link`, "utf8"));
    const then = PNG.sync.read(readFileSync(`tests/fixtures/${version}/close-up.png`));
    expect(difference(then, await studio.pixels())).toBeLessThan(8);
  });
}

test("a flight into a stroke draws the line on its way, and does not just enlarge the first picture", async ({
  studio,
  page,
}) => {
  await studio.api.run("file.new", { look: "page" });
  await dive(studio, 1e4);
  await studio.drag(ACROSS);
  for (const id of ["place.add", "view.fit"]) await studio.api.run(id);
  await studio.api.drawn();
  const darkest = await page.evaluate(async () => {
    const gl = document.getElementById("canvas").getContext("webgl2");
    const column = new Uint8Array(4 * 600);
    let most = 0;
    void window.flowpaint.run("place.go", { index: 0 });
    while ((await window.flowpaint.get("view.zoom")) < 9000) {
      await new Promise(requestAnimationFrame);
      gl.readPixels(400, 100, 1, 600, gl.RGBA, gl.UNSIGNED_BYTE, column);
      most = Math.max(most, column.filter((value) => value < 128).length / (3 * 600));
    }
    return most;
  });
  expect(darkest).toBeGreaterThan(0);
  expect(darkest).toBeLessThan(0.4);
});

test("places are kept, named and toured, by a link's reader too", async ({ studio, page, site }) => {
  for (const zoom of [1e5, 1e30]) {
    await dive(studio, zoom);
    await studio.drag(ACROSS);
    await studio.click("menu.View", "menu.place.add");
  }
  await studio.click("section.depth", "section.places");
  for (const name of ["place.name", "place.out"]) await studio.scrollTo(name);
  await studio.type("place.name", "Bottom");
  await studio.click("place.go=0");
  expect(await decades(studio)).toBe(5);
  await studio.click("place.out");
  expect(await decades(studio)).toBe(0);

  const link = await studio.api.link();
  await page.goto("about:blank");
  await studio.visit(link);
  await expect(page.getByRole("region", { name: "Places" })).toContainText("There are 2 places to visit");
  await studio.click("place.next");
  expect(await decades(studio)).toBe(5);
  await page.keyboard.press("PageDown");
  expect(await decades(studio)).toBe(30);
  expect(await studio.darkness([640, 408])).toBeGreaterThan(0.2);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await studio.visit(`${site}?embed${link.slice(link.indexOf("#"))}&place=Bottom`);
  expect(await decades(studio)).toBe(30);
  await studio.click("place.previous");
  expect(await decades(studio)).toBe(5);
});

test("a reader finds a hidden picture, goes back to their own drawing, and credits a copy", async ({
  studio,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await dive(studio, 1e40);
  await studio.drag(ACROSS);
  await studio.api.run("view.fit");
  await studio.set({ "drawing.title": "Deep", "drawing.author": "Class 4" });
  const link = await studio.api.link();
  await studio.api.run("file.new");
  await studio.set({ "drawing.title": "Mine" });

  await page.goto(link);
  await expect.poll(() => studio.api.get("drawing.title")).toBe("Deep");
  await studio.click("place.find");
  expect(await decades(studio)).toBe(40);
  await studio.widget("file.library");
  await page.goBack();
  await expect.poll(() => studio.api.get("drawing.title")).toBe("Mine");
  await studio.api.open("#lesson=space-filling");
  await expect(page.locator("#side")).toBeVisible();
  await page.goBack();
  await expect(page.locator("#side")).toBeHidden();
  expect(await studio.api.get("drawing.title")).toBe("Mine");

  await page.goto(link);
  await expect.poll(() => studio.api.get("drawing.title")).toBe("Deep");
  await studio.click("file.edit-copy");
  await page.getByRole("button", { name: "Credit them in the title" }).click();
  expect(await studio.api.settings()).toMatchObject({ "drawing.title": "Deep, after Class 4", "drawing.author": "" });
});

test("the command line takes a link's view along to another page", async ({ studio }) => {
  await dive(studio, 1e40);
  await studio.drag(ACROSS);
  const link = await studio.api.link();
  const inked = (...more) => written("svg", "export", link, "--view", ...more).length;
  expect(inked("--page", "A3")).toBeGreaterThan(inked() / 2);
});

test("a photo that is opened while zoomed in is painted into the view", async ({ studio }) => {
  await dive(studio, 1e50);
  const buffer = execFileSync("rsvg-convert", {
    input:
      '<svg width="90" height="90"><path d="M0 0h90v90H0z" fill="#fff"/><path d="M0 0h45v90H0z" fill="#444"/></svg>',
  });
  await studio.choose(() => studio.api.run("photo.open"), { name: "half.png", mimeType: "image/png", buffer });
  await expect(messages(studio)).toContainText("painted into this view");
  expect(await studio.darkness([350, 408], 40)).toBeGreaterThan(0.5);
  expect(await studio.darkness([700, 408], 40)).toBeLessThan(0.1);
  expect(await decades(studio)).toBe(50);
});

test("the story is presented place by place, and its film can be upright", async ({ studio, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await studio.api.open(readFileSync("assets/examples/story.json", "utf8"));
  await page.keyboard.press("p");
  await expect(page.locator("#caption")).toContainText("places");
  for (let scene = 2; scene <= 11; scene++) await page.keyboard.press("ArrowRight");
  expect(await decades(studio)).toBe(21);
  await page.keyboard.press("Escape");
  const options = { kind: "zoom", shape: "upright", size: 160, fps: 1, speed: 10 };
  const gif = await page.evaluate(
    async (given) => [...(await window.flowpaint.export("gif", given)).slice(6, 10)],
    options,
  );
  expect(gif).toEqual([90, 0, 160, 0]);
});
