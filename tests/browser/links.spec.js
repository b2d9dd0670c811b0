import { readFileSync, writeFileSync } from "node:fs";
import jsQR from "jsqr";
import { flowpaint, scratch, written } from "../cli/command.js";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";
import { along, Studio } from "./studio.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test("Share copies a link that opens the same in another profile and on the command line", async ({
  studio,
  page,
  browser,
  site,
}) => {
  await studio.drag(ACROSS);
  await studio.click("file.share");
  await page.getByLabel("Title").fill("<img src=x> é");
  await page.getByLabel("Author").fill("A class");
  await studio.click("share.copy");
  await expect(page.locator("#share-length")).toContainText("Link copied");
  const link = await clipboard(page);
  const saved = await studio.api.save();
  await expect(page.locator("#share-length")).toContainText(`${link.length} characters`);
  expect(JSON.parse(saved)).toMatchObject({ title: "<img src=x> é", author: "A class" });

  await studio.click("share.qr");
  const { data, width, height } = await studio.pixels();
  expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(link);

  const other = await new Studio(await browser.newPage()).visit(`${link}).`);
  expect(await other.api.save()).toBe(saved);
  await other.page.close();
  expect(written("json", "export", link)).toBe(saved);
  writeFileSync(scratch("drawing.json"), saved);
  expect(flowpaint("link", scratch("drawing.json"), "--base", site).stdout.trim()).toBe(link);
});

test("a link's picture shows while the rest of the program is on its way", async ({ studio, page, browser }) => {
  await studio.api.run("view.zoom", { factor: 1e6, x: 400, y: 300 });
  await studio.drag([MIDDLE]);
  await studio.click("file.share");
  const pixelsOf = (canvas) => [...canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data];
  const preview = page.locator("#share-picture");
  await expect.poll(async () => new Set(await preview.evaluate(pixelsOf)).size).toBeGreaterThan(2);

  // In this window it is as large as Share's preview, which the worker's program draws.
  const side = await preview.evaluate(({ width }) => Math.round(width / 0.75));
  const reader = new Studio(await browser.newPage({ viewport: { width: side, height: 900 } }));
  const rest = new Promise((resolve) => reader.page.route("**/rest-*.xz", resolve));
  await reader.page.goto(await studio.api.link());
  const glimpse = reader.page.locator("#glimpse");
  await expect(glimpse).toBeVisible();
  expect(await glimpse.evaluate(pixelsOf)).toEqual(await preview.evaluate(pixelsOf));
  await (await rest).continue();
  await reader.ready();
  await expect(glimpse).toBeHidden();
  expect(await reader.api.save()).toBe(await studio.api.save());
  await reader.page.close();
});

test("a link carries its view to a screen of another size", async ({ studio, browser }) => {
  await studio.api.run("view.zoom", { factor: 1e6, x: 400, y: 300 });
  await studio.drag([MIDDLE]);
  const phone = await new Studio(await browser.newPage({ viewport: { width: 390, height: 844 } })).visit(
    await studio.api.link(),
  );
  const depth = await studio.api.get("depth.max");
  expect(
    (
      await phone.levels([
        [195, 435],
        [195, 520],
      ])
    ).map((level) => level === depth),
  ).toEqual([true, false]);
  await expect(phone.page.getByText("A shared drawing")).toHaveCount(1);
  await phone.page.close();
});

test("a link is for looking at, replaces nothing, and can be copied to edit", async ({ studio, page, site }) => {
  const link = flowpaint("link", "tests/fixtures/v1/painting.json", "--base", site).stdout.trim();
  await studio.drag(ACROSS);
  const mine = await studio.api.save();
  await page.goto(link);
  await expect.poll(() => studio.api.get("drawing.author")).toBe("FlowPaint's tests");
  const theirs = await studio.api.save();
  await studio.drag([MIDDLE, [530, 420]]);
  expect(await studio.api.save()).toBe(theirs);
  await studio.api.idle();
  await studio.visit(site);
  expect(await studio.api.save()).toBe(mine);

  await page.goto("about:blank");
  await studio.visit(link);
  await studio.click("file.edit-copy");
  await studio.drag(ACROSS);
  const copy = await studio.api.save();
  expect(copy).not.toBe(theirs);
  await studio.api.idle();
  await studio.reload();
  expect(await studio.api.save()).toBe(copy);
  await studio.api.run("file.library");
  await expect(page.locator(".card")).toHaveCount(2);
});

test("a drawing that a link covers before its first autosave still comes back", async ({ studio, page, site }) => {
  const link = flowpaint("link", "tests/fixtures/v1/painting.json", "--base", site).stdout.trim();
  await studio.api.idle();
  await page.evaluate(async (link) => {
    await window.flowpaint.set("drawing.title", "Just begun");
    location.href = link;
  }, link);
  await expect.poll(() => studio.api.get("drawing.author")).toBe("FlowPaint's tests");
  await studio.api.idle();
  await studio.visit(site);
  expect(await studio.api.get("drawing.title")).toBe("Just begun");
});

test("a page that starts on a link does not forget the tab's own drawing", async ({ studio, page, site }) => {
  await studio.set({ "drawing.title": "Mine" });
  await studio.api.idle();
  await page.goto("about:blank");
  await studio.visit(flowpaint("link", "tests/fixtures/v1/painting.json", "--base", site).stdout.trim());
  await studio.api.idle();
  await studio.visit(site);
  expect(await studio.api.get("drawing.title")).toBe("Mine");
});

test("a cut link says so, and the user's own drawing stays", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.api.idle();
  const [mine, link] = [await studio.api.save(), await studio.api.link()];
  await page.goto("about:blank");
  await studio.visit(link.slice(0, -30));
  await expect(messages(studio)).toContainText("cut short");
  expect(await studio.api.save()).toBe(mine);
});

test("a long link says so, and offers a coarser one and a file", async ({ studio, page }) => {
  await studio.set({ "brush.shape": "profile", "brush.size": 150, "depth.max": 9 });
  for (const y of [260, 410, 560]) await studio.drag(along([300, y], [740, y + 20], 3));
  const saved = await studio.api.save();
  await studio.click("file.share");
  await expect(page.locator("#share-warning")).toContainText("too long");
  await expect(page.locator("#share-code")).toBeHidden();
  await studio.click("share.coarser");
  await expect(page.locator("#share-warning")).toContainText("leaves out fine detail");
  await expect.poll(async () => (await clipboard(page)).length).toBeLessThanOrEqual(2000);
  expect((await studio.download(() => studio.click("share.file"))).text).toBe(saved);
  await studio.api.open(await clipboard(page));
  expect((await studio.levels([[520, 420]]))[0]).toBeGreaterThan(8);
});

const pixelsOf = (page, id) => page.locator(id).evaluate((canvas) => canvas.toDataURL());

async function paintTooMuch(studio) {
  await studio.set({ "brush.shape": "profile", "brush.size": 150, "depth.max": 9 });
  for (const y of [260, 410]) await studio.drag(along([300, y], [740, y + 20], 3));
}

for (const coarser of [false, true]) {
  test(`a name typed after Share is in the copied ${coarser ? "coarser " : ""}link`, async ({ studio, page }) => {
    await (coarser ? paintTooMuch(studio) : studio.drag(ACROSS));
    await studio.click("file.share");
    if (coarser) {
      await studio.click("share.coarser");
      await expect(page.locator("#share-warning")).toContainText("leaves out fine detail");
    }
    await page.getByLabel("Author").pressSequentially("Zoë of class 4");
    await page.keyboard.press("Escape");
    await expect
      .poll(async () => JSON.parse(written("json", "export", await clipboard(page))).author)
      .toBe("Zoë of class 4");
    expect((await clipboard(page)).length).toBeLessThanOrEqual(2000);
  });
}

test("an image layer that a link drops is named, and is not in its preview", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.click("file.share");
  await expect(page.locator("#share-warning")).toBeHidden();
  const plain = await pixelsOf(page, "#share-picture:not([aria-busy])");
  await studio.click("share.close");
  await studio.api.open([...readFileSync("assets/icon-192.png")], { asImage: true });
  await studio.click("file.share");
  await expect(page.locator("#share-warning")).toContainText("leaves out the image layer");
  expect(await pixelsOf(page, "#share-picture:not([aria-busy])")).toBe(plain);
  await studio.click("share.close");
  for (const name of ["starter", "embed"]) {
    await studio.api.run(`class.${name}`);
    await expect(page.locator(`#${name}`)).toContainText("leaves out the image layer");
    await studio.click(`${name}.close`);
  }
  writeFileSync(scratch("image.json"), await studio.api.save());
  expect(flowpaint("link", scratch("image.json")).stderr).toContain("leaves out the image layer");
});

test("a coarser link keeps a picture hidden by zooming, and shows it", async ({ studio, page }) => {
  await paintTooMuch(studio);
  const zoomIn = () => studio.api.run("view.zoom", { factor: 1e4, x: 519, y: 600 });
  await zoomIn();
  await studio.set({ "brush.shape": "circle" });
  await studio.drag([MIDDLE]);
  const levels = await studio.levels([MIDDLE, [800, 408]]);
  expect(levels[0]).toBeGreaterThan(levels[1] + 5);
  await studio.api.run("view.fit");
  await studio.click("file.share", "share.coarser");
  await expect(page.locator("#share-warning")).toContainText("It keeps what you painted at a zoom of about");
  await expect(page.locator("#share-hidden-coarse")).toBeVisible();
  await studio.click("share.close");
  await studio.api.open(await clipboard(page));
  await zoomIn();
  expect(await studio.levels([MIDDLE, [800, 408]])).toEqual(levels.map((level) => expect.closeTo(level, 0)));
});

test("a refused clipboard leaves the link selected, and a share sheet gets it", async ({ unopened, page, site }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("denied"));
    navigator.share = async (data) => Object.assign(window, { shared: data });
  });
  const studio = await unopened.visit(site);
  await studio.click("file.share");
  await expect(page.locator("#share-length")).toContainText("Copy the selected link");
  expect(await page.evaluate(() => getSelection().toString())).toBe(await studio.api.link());
  await studio.click("share.sheet");
  expect(await page.evaluate(() => window.shared.url)).toBe(await studio.api.link());
});
