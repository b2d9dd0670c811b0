import { readFileSync } from "node:fs";
import { withinBudget } from "../../web/storage/versions.ts";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";
import { bytesWritten, database, oldRecords, storedTrees, treeIn } from "./stores.js";
import { Studio } from "./studio.js";

const trees = async (page) => (await storedTrees(page)).map(({ now }) => now).sort();
const treeOf = async (studio) => treeIn(await studio.api.save());
const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");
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
  for (const i of [0, 1]) await expect(cards.nth(i).locator("canvas")).toHaveAttribute("width", "190");

  await studio.type("library.1.title", "<b>Bar</b>");
  await studio.click("library.1.duplicate");
  await expect.poll(titles).toEqual(["<b>Bar</b> (copy)", "", "<b>Bar</b>"]);
  await studio.click("library.2.delete");
  await expect(cards).toHaveCount(2);
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await expect.poll(titles).toEqual(["<b>Bar</b> (copy)", "", "<b>Bar</b>"]);
  await studio.click("library.1.delete");
  await expect(cards).toHaveCount(2);
  await studio.click("library.2.open");
  await expect.poll(() => studio.api.get("drawing.title")).toBe("<b>Bar</b>");
  await studio.api.idle();
  expect(await trees(page)).toEqual([first, first]);
});

for (const warned of [true, false]) {
  test(`two tabs never overwrite each other, ${warned ? "warned" : "even if one does not answer"}`, async ({
    unopened,
    context,
    site,
  }) => {
    if (!warned) await context.addInitScript(() => Object.assign(BroadcastChannel.prototype, { postMessage() {} }));
    const first = await unopened.visit(site);
    await first.drag(ACROSS);
    await first.api.idle();
    const second = await newTab(context, site);
    expect(await second.api.save()).toBe(await first.api.save());
    if (warned) await expect(messages(second)).toContainText("also open in another tab");
    await expect(messages(first)).toBeEmpty();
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

test("full storage gives a lasting warning with a download, and keeps the last good save, and is tried again", async ({
  studio,
  page,
}) => {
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
  // No look can be remembered, so this is the open page.
  expect(await studio.levels([MIDDLE])).toEqual([6]);
  await expect(messages(studio)).toContainText("storage is blocked");
});

test("a connection that the browser drops is opened again", async ({ unopened, page, site }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    window.connections = new Set();
    IDBDatabase.prototype.transaction = function (...args) {
      window.connections.add(this);
      return transaction.apply(this, args);
    };
  });
  const studio = await unopened.visit(site);
  await studio.drag(ACROSS);
  await studio.api.idle();
  await page.evaluate(() => [...window.connections].map((connection) => connection.close()));
  await studio.drag([[519, 560]]);
  await studio.api.idle();
  expect(await trees(page)).toEqual([await treeOf(studio)]);
  await expect(messages(studio)).toBeEmpty();
});

test("a reload is never taken for a second tab, however long the old page's locks linger", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.api.idle();
  await page.addInitScript(() => {
    navigator.locks.request = (_name, { signal }, granted) =>
      signal
        ? new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)))
        : Promise.resolve(granted(null));
  });
  await studio.reload();
  await studio.drag([[519, 560]]);
  await studio.api.idle();
  await expect(messages(studio)).toBeEmpty();
  expect(await trees(page)).toEqual([await treeOf(studio)]);
});

/** From now on no write of the page reaches the database, as none can while a page is closing. */
const stallWrites = (page) =>
  page.evaluate(() => {
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException("", "InvalidStateError");
    };
  });

async function closeTab(page) {
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
}

for (const stalled of [false, true]) {
  test(`a stroke survives closing the tab${stalled ? ", even if the database never gets it" : ""}`, async ({
    studio,
    context,
    site,
  }) => {
    let tab = studio;
    // The first stroke of a drawing, and then of a visit.
    for (const y of [300, 500]) {
      if (stalled) await stallWrites(tab.page);
      await tab.drag([[519, y]]);
      const tree = await treeOf(tab);
      await closeTab(tab.page);
      tab = await newTab(context, site);
      expect(await treeOf(tab)).toBe(tree);
      expect(await trees(tab.page)).toEqual([tree]);
    }
    expect(await tab.page.evaluate(() => Object.keys(localStorage).filter((key) => /unwritten/.test(key)))).toEqual([]);
  });
}

test("closing asks first if the last stroke can be kept nowhere", async ({ studio, page }) => {
  await stallWrites(page);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await studio.drag(ACROSS);
  const tree = await treeOf(studio);
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
  // This also lets the page go on before its context is closed.
  expect(await treeOf(studio)).toBe(tree);
});

test("a pan writes only the view, and a stroke neither photos nor other layers", async ({ studio, page }) => {
  await studio.api.open(fixture("../../assets/examples/portrait.json"));
  await studio.api.run("layer.add-curve");
  await studio.drag([[400, 300]]);
  const whole = (await studio.api.save()).length;
  const stroke = await bytesWritten(studio, () => studio.drag([MIDDLE]));
  expect(stroke.parts + stroke.drawings).toBeLessThan(whole / 30);
  const pan = await bytesWritten(studio, () => studio.drag(ACROSS, "middle"));
  expect(pan).toEqual({ views: expect.any(Number) });

  await studio.api.run("edit.clear");
  await studio.api.idle();
  const { parts, versions } = await database(page, "flowpaint-2");
  expect(versions[0][1].length).toBeGreaterThan(0);
  expect(parts.reduce((sum, [, text]) => sum + text.length, 0)).toBeLessThan(1.1 * whole);
});

test("each visit and each large change leaves a version, and restoring one loses nothing", async ({ studio, page }) => {
  const states = [];
  await studio.drag(ACROSS);
  states.push(await treeOf(studio));
  await studio.reload();
  await studio.drag([[519, 260]]);
  // In one go, so that no autosave comes between the last stroke and the loss.
  await page.mouse.move(519, 560);
  await page.mouse.down();
  await studio.api.drawn();
  states.push(
    treeIn(
      await page.evaluate(async () => {
        await window.flowpaint.run("view.fit");
        return (await Promise.all([window.flowpaint.save(), window.flowpaint.run("edit.clear")]))[0];
      }),
    ),
  );
  await page.mouse.up();
  await studio.drag([[400, 400]]);
  const last = await treeOf(studio);
  await studio.api.idle();
  expect(await storedTrees(page)).toEqual([{ now: last, versions: states }]);

  await studio.api.run("file.library");
  await page.getByRole("button", { name: "Versions" }).click();
  await expect(page.locator(".card b")).toHaveText(["Now", "Before a large change", "End of a visit"]);
  await expect(page.locator(".card canvas").last()).toHaveAttribute("width", "190");
  await studio.click("library.version.0.restore");
  await expect.poll(() => treeOf(studio)).toBe(states[1]);
  await studio.reload();
  expect(await treeOf(studio)).toBe(states[1]);
  expect(await storedTrees(page)).toEqual([{ now: states[1], versions: [...states, last] }]);
});

test("thinning keeps the visits, the latest, and the state from before a burst of changes", () => {
  const hour = 3_600_000;
  const version = (name, modified, why, bytes = 10) => ({ keys: [`${bytes}-${name}`], modified, why });
  const visits = Array.from({ length: 20 }, (_, i) => version(`visit${i}`, hour + i, "visit"));
  const burst = Array.from({ length: 100 }, (_, i) => version(`change${i}`, 2 * hour + 1000 * i, "change"));
  let kept = [];
  for (const next of [...visits, ...burst]) kept = withinBudget([...kept, next], { keys: [] });
  expect(kept).toHaveLength(50);
  expect(kept).toEqual(expect.arrayContaining([...visits, burst[0], ...burst.slice(-5)]));

  const large = [1, 2, 3, 4].map((i) => version(i, i * i * hour, "visit", 20e6));
  expect(withinBudget(large, { keys: [] })).toHaveLength(2);
  expect(withinBudget(large, { keys: [...large[0].keys, ...large[1].keys] })).toEqual(large);
  expect(withinBudget([version("huge", hour, "change", 90e6)], { keys: [] })).toHaveLength(1);
});

test("a double click on Delete bins one drawing, and the bin gives it back or lets it go", async ({ studio, page }) => {
  for (const y of [300, 400, 500]) {
    await studio.drag([[519, y]]);
    await studio.api.run("file.new");
  }
  await studio.api.idle();
  const all = await trees(page);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await studio.api.run("file.library");
  await expect(page.locator(".card")).toHaveCount(3);
  const place = await studio.middleOf("library.0.delete");
  await page.mouse.dblclick(...place, { delay: 100 });
  await expect(page.locator(".card")).toHaveCount(2);
  await page.mouse.click(...place);
  await studio.reload();
  expect(await trees(page)).toHaveLength(2);

  await studio.api.run("file.library");
  await press("Bin");
  await press("Put back");
  await expect(page.getByText("The bin is empty")).toBeVisible();
  expect(await trees(page)).toEqual(all);

  await press("Back to My drawings");
  await expect(page.locator(".card")).toHaveCount(3);
  await studio.click("library.0.delete");
  await expect(page.locator(".card")).toHaveCount(2);
  await press("Bin");
  await page.getByRole("button", { name: "Empty the bin" }).dblclick();
  await press("Delete for good");
  await expect(page.getByText("The bin is empty")).toBeVisible();
  const { drawings, parts } = await database(page, "flowpaint-2");
  expect(new Set(parts.map(([[id]]) => id))).toEqual(new Set(drawings.map(([id]) => id)));
  expect(drawings).toHaveLength(2);

  const aged = drawings.map(([id, record], i) => [id, { ...record, deleted: Date.now() - [29, 31][i] * 86_400_000 }]);
  await database(page, "flowpaint-2", { drawings: aged });
  await press("Back to My drawings");
  await expect(page.locator("#library")).toContainText("Nothing here yet");
  expect((await database(page, "flowpaint-2")).drawings).toEqual([aged[0]]);
});

test("an autosave of version 2 opens whole, with its versions", async ({ studio, context, site }) => {
  await database(studio.page, "flowpaint-2", JSON.parse(fixture("v2/autosave.json")));
  const next = await newTab(context, site);
  expect(JSON.parse(await next.api.save())).toEqual(JSON.parse(fixture("v2/autosaved.json")));
  await next.api.run("file.library");
  await next.page.getByRole("button", { name: "Versions" }).click();
  await expect(next.page.locator(".card canvas[width='190']")).toHaveCount(3);
});

const stored = JSON.parse(fixture("v1/autosave.json"));
const painting = fixture("v1/painting.json");

test("an autosave of release 1 opens whole, and is a version once it is painted on", async ({
  studio,
  page,
  context,
  site,
}) => {
  await oldRecords(page, { old: stored });
  const next = await newTab(context, site);
  expect(await next.api.save()).toBe(painting);
  expect(await studio.api.get("view.zoom")).toBe(1);
  expect(await next.api.get("view.zoom")).toBeCloseTo(2);
  await next.set({ "view.zoom": 3 });
  await next.api.idle();
  await next.reload();
  expect(await next.api.get("view.zoom")).toBeCloseTo(3);
  expect(await oldRecords(page)).toEqual({ old: stored });

  await next.drag(ACROSS);
  await next.api.idle();
  expect(await storedTrees(page)).toEqual([{ now: await treeOf(next), versions: [treeIn(painting)] }]);
  expect(await oldRecords(page)).toEqual({});
});

test("a tab of release 1 that is still open goes on saving, and neither tab's work is lost", async ({
  studio,
  page,
  context,
  site,
}) => {
  await oldRecords(page, { old: stored });
  // Like that release, it holds a connection at version 1.
  await page.evaluate(() => Object.assign(window, { held: indexedDB.open("flowpaint", 1) }));
  const next = await newTab(context, site);
  const later = { ...stored, text: fixture("v1/own-rule.json"), revision: stored.revision + 1 };
  await oldRecords(page, { old: later });
  await next.drag(ACROSS);
  await expect(messages(next)).toContainText("now a copy");
  expect(await trees(page)).toEqual([await treeOf(next)]);
  expect(await oldRecords(page)).toEqual({ old: later });
  await next.api.run("file.library");
  await expect(next.page.locator(".card")).toHaveCount(2);
  await next.click("library.1.open");
  await expect.poll(async () => JSON.parse(await next.api.save())).toEqual(JSON.parse(later.text));
  await expect(messages(studio)).toBeEmpty();
});

for (const overtaken of [false, true]) {
  test(`what release 1 left unwritten in the tab is kept${overtaken ? ", as a copy of a changed drawing" : ""}`, async ({
    studio,
    page,
  }) => {
    const unwritten = fixture("v1/own-rule.json");
    await oldRecords(page, { old: stored });
    const over = `${stored.revision - Number(overtaken)} ${stored.modified} ${stored.text.length}`;
    await page.evaluate(
      (notes) => Object.entries(notes).map(([name, text]) => sessionStorage.setItem(`flowpaint.${name}`, text)),
      { current: "old", unwritten, over },
    );
    await studio.reload();
    await studio.reload();
    expect(JSON.parse(await studio.api.save())).toEqual(JSON.parse(unwritten));
    expect(await storedTrees(page)).toEqual([
      { now: treeIn(unwritten), versions: overtaken ? [] : [treeIn(painting)] },
    ]);
    expect(await oldRecords(page)).toEqual(overtaken ? { old: stored } : {});
  });
}

for (const [kind, record, words] of [
  ["damaged", { ...stored, text: stored.text.slice(0, 200) }, "cut short"],
  ["newer", { ...stored, text: stored.text.replace('"version": 1', '"version": 999') }, "newer FlowPaint"],
  ["shapeless", "junk", "not a FlowPaint drawing"],
  ["crashing", stored, "stopped while opening it"],
]) {
  test(`a ${kind} save does not stop the app, and is never written over`, async ({ studio, context, site }) => {
    await oldRecords(studio.page, { bad: record });
    if (kind === "crashing") await studio.page.evaluate(() => localStorage.setItem("flowpaint.opening", "bad"));
    const next = await newTab(context, site);
    await expect(messages(next)).toContainText(words);
    expect((await next.download(() => next.click("message.restore.action"))).text).toBe(record.text ?? '"junk"');
    await next.drag(ACROSS);
    await next.api.idle();
    expect(await oldRecords(next.page)).toEqual({ bad: record });
    expect(await trees(next.page)).toEqual([await treeOf(next)]);
  });
}

/** Stores 200 drawings called "No. 0" and so on, and gives a way to list those whose pictures were asked for. */
async function manyDrawings(page) {
  const drawing = JSON.parse(fixture("v1/own-rule.json"));
  const texts = Array.from({ length: 200 }, (_, i) => JSON.stringify({ ...drawing, title: `No. ${i} "é"` }));
  await database(page, "flowpaint-2", {
    drawings: texts.map((_, i) => [`d${i}`, { keys: ["k"], modified: 1000 - i, kept: 0 }]),
    parts: texts.map((text, i) => [[`d${i}`, "k"], text]),
  });
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.cards = [];
    Worker.prototype.postMessage = function (order) {
      if (order.method === "card") window.cards.push(Number(/No\. (\d+)/.exec(order.input)[1]));
      if (order.method !== "card" || !window.stuck) postMessage.call(this, order);
    };
  });
  return () => page.evaluate(() => window.cards);
}

test("My drawings names 200 drawings at once, draws those near the view, and draws none twice", async ({
  studio,
  page,
}) => {
  const drawn = await manyDrawings(page);
  const picture = (i) => page.locator(`[data-widget="library.${i}.open"] canvas`);
  await studio.api.run("file.library");
  await expect(page.locator('[data-widget="library.150.title"]')).toHaveValue('No. 150 "é"');
  await expect(picture(11)).toHaveAttribute("width", "190");
  await page.getByRole("button", { name: 'Open No. 199 "é"' }).focus();
  await expect(picture(199)).toHaveAttribute("width", "190");
  expect((await drawn()).filter((i) => i > 40 && i < 160)).toEqual([]);
  await page.keyboard.press("Enter");
  await expect.poll(() => studio.api.get("drawing.title")).toBe('No. 199 "é"');

  await studio.api.run("file.library");
  await expect(picture(11)).toHaveAttribute("width", "190");
  expect((await drawn()).filter((i) => i < 12)).toHaveLength(12);
});

test("a picture of My drawings that takes for ever holds up neither an export nor the next opening", async ({
  studio,
  page,
}) => {
  const drawn = await manyDrawings(page);
  await page.evaluate(() => Object.assign(window, { stuck: true }) && undefined);
  await studio.api.run("file.library");
  await expect.poll(drawn).toEqual([0]);
  expect(await page.evaluate(async () => (await window.flowpaint.export("svg")).length)).toBeGreaterThan(100);
  await studio.click("library.close");
  await page.evaluate(() => Object.assign(window, { stuck: false }) && undefined);
  await studio.api.run("file.library");
  await expect(page.locator(".card canvas").first()).toHaveAttribute("width", "190");
});
