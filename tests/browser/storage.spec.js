import { readFileSync } from "node:fs";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";
import { Studio } from "./studio.js";

/** Reads all records, after writing the given ones. */
function records(page, writes = {}) {
  return page.evaluate(
    (entries) =>
      new Promise((resolve) => {
        indexedDB.open("flowpaint").onsuccess = ({ target: { result: database } }) => {
          const transaction = database.transaction("drawings", "readwrite");
          const store = transaction.objectStore("drawings");
          for (const [id, record] of entries) store.put(record, id);
          const [keys, values] = [store.getAllKeys(), store.getAll()];
          transaction.oncomplete = () =>
            resolve(Object.fromEntries(keys.result.map((key, i) => [key, values.result[i]])));
        };
      }),
    Object.entries(writes),
  );
}
const trees = async (page) =>
  Object.values(await records(page))
    .map(({ text }) => JSON.parse(text).layers[0].tree)
    .sort();
const treeOf = async (studio) => JSON.parse(await studio.api.save()).layers[0].tree;
const newTab = async (context, site) => new Studio(await context.newPage()).visit(site);

test("a change is saved by itself, and after a crash the drawing and its view are back", async ({
  studio,
  page,
  context,
  site,
}) => {
  await studio.drag(ACROSS);
  await expect.poll(() => trees(page)).toEqual([await treeOf(studio)]);
  await studio.set({ "view.zoom": 5, "view.angle": 30 });
  await studio.api.idle();
  const saved = await studio.api.save();
  studio.devtools("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  const next = await newTab(context, site);
  expect(await next.api.save()).toBe(saved);
  expect(await next.api.settings()).toMatchObject({ "view.zoom": expect.closeTo(5), "view.angle": 30 });
});

test("a reload or New right after a stroke loses nothing, and makes no copies", async ({ studio, page }) => {
  for (const y of [300, 400, 500]) {
    await studio.drag([
      [400, y],
      [600, y],
    ]);
    const saved = await studio.api.save();
    await studio.reload();
    expect(await studio.api.save()).toBe(saved);
    await studio.api.idle();
  }
  await studio.drag([[500, 600]]);
  const tree = await treeOf(studio);
  await studio.api.run("file.new");
  await studio.api.idle();
  expect(await trees(page)).toEqual([tree]);
  await studio.reload();
  expect(await studio.api.stats()).toMatchObject({ segments: 49 });
});

test("My drawings opens, renames, duplicates, deletes and undeletes", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  const first = await treeOf(studio);
  await studio.api.run("file.new");
  await studio.drag([MIDDLE]);
  await studio.click("menu.File", "menu.file.library");
  const cards = page.locator(".card");
  const titles = () => cards.locator("input").evaluateAll((inputs) => inputs.map((input) => input.value));
  await expect(cards).toHaveCount(2);
  await expect(page.locator("#library")).toContainText("guest or private profile forgets");
  await expect(cards.nth(1).locator("canvas")).toHaveAttribute("width", "190");

  await studio.type("library.1.title", "<b>Bar</b>");
  await studio.click("library.1.duplicate");
  await expect.poll(titles).toEqual(["<b>Bar</b> (copy)", "", "<b>Bar</b>"]);
  await studio.click("library.2.delete");
  await expect(cards).toHaveCount(2);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(titles).toEqual(["<b>Bar</b> (copy)", "", "<b>Bar</b>"]);
  await studio.click("library.1.delete");
  await expect(cards).toHaveCount(2);
  await studio.click("library.1.open");
  await expect.poll(() => studio.api.get("drawing.title")).toBe("<b>Bar</b>");
  await studio.api.idle();
  expect(await trees(page)).toEqual([first, first]);
});

for (const locks of [true, false]) {
  test(`two tabs never overwrite each other, ${locks ? "with" : "without"} Web Locks`, async ({
    unopened,
    context,
    site,
  }) => {
    if (!locks) await context.addInitScript(() => Object.defineProperty(navigator, "locks", { value: undefined }));
    const first = await unopened.visit(site);
    await first.drag(ACROSS);
    await first.api.idle();
    const second = await newTab(context, site);
    expect(await second.api.save()).toBe(await first.api.save());
    const expected = [];
    for (const [tab, y] of [
      [second, 250],
      [first, 560],
    ]) {
      await tab.page.bringToFront();
      await tab.drag([[519, y]]);
      await tab.api.idle();
      expected.push(await treeOf(tab));
    }
    expect(await trees(first.page)).toEqual(expected.toSorted());
    for (const [i, tab] of [second, first].entries()) {
      await tab.page.bringToFront();
      await tab.reload();
      expect(await treeOf(tab)).toBe(expected[i]);
    }
  });
}

test("full storage gives a lasting warning with a download, and keeps the last good save", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.api.idle();
  const good = await treeOf(studio);
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await studio.drag([[519, 560]]);
  await expect(messages(studio)).toContainText("storage is full");
  expect((await studio.download(() => studio.click("message.storage.action"))).text).toBe(await studio.api.save());
  await expect(messages(studio)).toContainText("storage is full");
  expect(await trees(page)).toEqual([good]);

  await page.evaluate(() => Object.assign(IDBObjectStore.prototype, { put: window.put }));
  await studio.drag([[519, 260]]);
  await expect(messages(studio)).toBeEmpty();
  expect(await trees(page)).toEqual([await treeOf(studio)]);
});

test("with all storage blocked the app still paints, and warns", async ({ unopened, page, site }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("", "SecurityError");
        },
      });
    }
  });
  const studio = await unopened.visit(site);
  await studio.drag(ACROSS);
  await studio.api.idle();
  expect(await studio.levels([MIDDLE])).toEqual([5]);
  await expect(messages(studio)).toContainText("storage is blocked");
});

const stored = JSON.parse(readFileSync("tests/fixtures/v1/autosave.json", "utf8"));

test("an autosave of version 1 opens whole", async ({ studio, page, context, site }) => {
  await records(page, { old: stored });
  const next = await newTab(context, site);
  expect(await next.api.save()).toBe(readFileSync("tests/fixtures/v1/painting.json", "utf8"));
  expect(await studio.api.get("view.zoom")).toBe(1);
  expect(await next.api.get("view.zoom")).toBeCloseTo(2);
});

for (const [kind, record, words] of [
  ["damaged", { ...stored, text: stored.text.slice(0, 200) }, "cut short"],
  ["newer", { ...stored, text: stored.text.replace('"version": 1', '"version": 999') }, "newer FlowPaint"],
  ["shapeless", "junk", "not a FlowPaint drawing"],
  ["crashing", stored, "stopped while opening it"],
]) {
  test(`a ${kind} save does not stop the app, and is never written over`, async ({ studio, context, site }) => {
    await records(studio.page, { bad: record });
    if (kind === "crashing") await studio.page.evaluate(() => localStorage.setItem("flowpaint.opening", "bad"));
    const next = await newTab(context, site);
    await expect(messages(next)).toContainText(words);
    expect((await next.download(() => next.click("message.restore.action"))).text).toBe(record.text ?? '"junk"');
    await next.drag(ACROSS);
    await next.api.idle();
    const all = await records(next.page);
    expect(all.bad).toEqual(record);
    expect(Object.keys(all)).toHaveLength(2);
  });
}
