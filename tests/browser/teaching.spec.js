import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { scratch } from "../cli/command.js";
import { ACROSS, expect, MIDDLE, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const namesIn = (folder) => readdirSync(`assets/${folder}`).map((file) => file.replace(".json", ""));
const control = (page, name) => page.locator(`[data-widget="${name}"]`);
const side = (page) => page.locator("#side");

async function keptDrawings(studio) {
  await studio.api.idle();
  await studio.api.run("file.library");
  await expect(studio.page.locator("#library")).toBeVisible();
  const count = await studio.page.locator("#library .card").count();
  await studio.click("library.close");
  return count;
}

async function dropFiles(studio, files) {
  for (const [name, content] of Object.entries(files)) writeFileSync(scratch(name), content);
  const data = { items: [], files: Object.keys(files).map((name) => scratch(name)), dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await studio.devtools("Input.dispatchDragEvent", { type, x: 500, y: 400, data });
}

const movePoint = (index, x, y) => (studio) => studio.api.run("rule.move-point", { index, x, y });
const IN_EDITOR = {
  "A shape made of its own copies": movePoint(2, 1, 2),
  "Exactly 2": async (studio) => {
    for (const move of [movePoint(1, 1, 0), movePoint(2, 0, 1), movePoint(3, 1, 1)]) await move(studio);
  },
  "Flip a copy": (studio) => studio.click("rule.flip-direction", "rule.flip-side"),
  "Ask for ones that work": (studio) => studio.click("rule.find", "rule.take=1"),
};

/** Does what a step asks, with its own control or on the canvas. */
async function tryStep(studio, { title, goal, controls }) {
  const { page, api } = studio;
  if (goal.stat?.startsWith("draft_")) return IN_EDITOR[title](studio);
  const offered = controls.find(({ setting }) => setting && setting === goal.setting);
  if (goal.command) return control(page, goal.command).click();
  if (offered?.options) return control(page, `${goal.setting}=${goal.is}`).click();
  if (offered && typeof goal.is === "boolean") return control(page, goal.setting).click();
  if (offered) {
    const wanted = (goal.atLeast + (goal.atMost ?? offered.max)) / 2;
    const { width, height } = await control(page, goal.setting).boundingBox();
    const share = (wanted - offered.min) / (offered.max - offered.min);
    return control(page, goal.setting).click({ position: { x: 8 + (width - 16) * share, y: height / 2 } });
  }
  await page.mouse.move(460, 400);
  await page.mouse.down();
  await expect.poll(async () => (await api.stats())[goal.stat]).toBeGreaterThanOrEqual(goal.atLeast);
  await page.mouse.up();
}

for (const name of namesIn("lessons")) {
  test(`the lesson ${name} can be gone through, and leaves the user's work alone`, async ({ studio, page }) => {
    const { steps } = readJson(`assets/lessons/${name}.json`);
    await studio.drag(ACROSS);
    await studio.set({ "brush.size": 17 });
    const own = await studio.api.save();
    await studio.click("menu.Learn", "menu.learn.lessons");
    await control(page, `lessons.${name}`).click();
    for (const [i, step] of steps.entries()) {
      await expect(side(page).getByRole("heading")).toHaveText(step.title);
      expect(page.url()).toContain(`#lesson=${name}${i > 0 ? `&step=${i + 1}` : ""}`);
      await expect(page.getByRole("alert")).toHaveCount(0);
      if (step.goal) {
        await expect(side(page).getByText(step.answer)).toBeHidden();
        await tryStep(studio, step);
        await expect(side(page).getByText(step.answer)).toBeVisible();
      }
      await expect(page.getByRole("alert")).toHaveCount(0);
      await control(page, i + 1 < steps.length ? "lesson.next" : "lesson.finish").click();
    }
    await control(page, "lessons.close").click();
    expect(await studio.api.save()).toBe(own);
    expect(await studio.api.get("brush.size")).toBe(17);
    expect(await keptDrawings(studio)).toBe(1);
  });
}

test("every example opens from the gallery, which the page loads only when used", async ({ unopened, site, page }) => {
  const fetched = [];
  // The service worker fetches them in the background, for use offline.
  page.context().on("request", (request) => request.serviceWorker() || fetched.push(request.url()));
  const studio = await unopened.visit(site);
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(fetched.filter((url) => /examples|gallery|lessons|photos/.test(url))).toEqual([]);

  const entries = readJson("assets/gallery/examples.json");
  expect(entries.map(({ name }) => name).sort()).toEqual(namesIn("examples").sort());
  expect(entries.length).toBeGreaterThanOrEqual(12);
  for (const { name, title } of entries) {
    await studio.click("learn.examples");
    const card = control(page, `examples.${name}`);
    await card.scrollIntoViewIfNeeded();
    await expect.poll(() => card.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await card.click();
    await expect(page).toHaveTitle(`${title} – FlowPaint`);
    await expect(page.locator("#examples")).toBeHidden();
    expect(JSON.parse(await studio.api.save()).layers).toEqual(readJson(`assets/examples/${name}.json`).layers);
    const { data } = await studio.pixels({ x: 320, y: 200, width: 400, height: 400 });
    expect(new Set(data.filter((_, i) => i % 4 === 1)).size, name).toBeGreaterThan(60);
  }
  expect(await keptDrawings(studio)).toBe(0);
  await studio.set({ tool: "brush" });
  await studio.drag(ACROSS);
  expect(await keptDrawings(studio)).toBe(1);
});

test("the whirlpool's boat lies a million times down, also in the single file", async ({ unopened: studio }) => {
  await studio.visit(`${pathToFileURL(resolve("dist/flowpaint.html"))}#example=whirlpool`);
  await studio.api.run("view.look", { x: 100, y: 100, zoom: 1e6 });
  const [hull, sky] = [await studio.darkness([519, 510], 6), await studio.darkness([380, 300], 6)];
  expect(hull).toBeGreaterThan(sky + 0.4);
});

test("a teacher presents the dragon with the arrow keys, and saves it as Logo", async ({ studio, page }) => {
  await studio.set({ "layer.curve": "dragon" });
  const own = await studio.api.save();
  for (const key of ["k", "p", "ArrowRight", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(side(page).locator("dd")).toHaveText(["16", "4", "2"]);
  expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await studio.api.widgets()).not.toHaveProperty(["tool.brush"]);
  await studio.click("construction.topic=turtle");
  for (const key of ["ArrowRight", "PageDown"]) await page.keyboard.press(key);
  await expect(side(page).locator(".now")).toHaveText("RT 90");
  await page.keyboard.press("Escape");
  const { name, text } = await studio.download(() => control(page, "construction.logo").click());
  expect([name, text.includes("Curve 4 ")]).toEqual(["dragon.lgo", true]);
  await page.keyboard.press("Escape");
  await studio.widget("tool.brush");
  expect(await studio.api.save()).toBe(own);
});

test("a starter link gives each pupil a copy with the chosen tools", async ({ studio, page, context }) => {
  await studio.drag(ACROSS);
  await studio.set({ "drawing.author": "The teacher" });
  await studio.click("menu.Learn", "menu.class.starter", "starter.eraser", "starter.colour");
  const link = await control(page, "starter.link").inputValue();
  const pupil = await new studio.constructor(await context.newPage()).visit(link);
  for (const again of [false, true]) {
    if (again) await pupil.reload();
    await pupil.widget("tool.brush");
    const offered = Object.keys(await pupil.api.widgets()).filter((name) => /^tool\.|^section\.layer/.test(name));
    expect(offered.sort()).toEqual(["tool.brush", "tool.colour", "tool.pan"]);
    expect(await pupil.levels([MIDDLE])).toEqual(await studio.levels([MIDDLE]));
    await pupil.page.keyboard.press("Control+z");
    expect(await pupil.api.get("drawing.author")).toBe("");
    await pupil.api.idle();
  }
});

test("files and links make a contact sheet, to present and print", async ({ studio, page, context }) => {
  const work = async (title, author) => {
    await studio.set({ "drawing.title": title, "drawing.author": author });
    return { text: await studio.api.save(), link: await studio.api.link() };
  };
  const [c, a, b] = [await work("<b>Sun</b>", "C"), await work("Moon", "A"), await work("Star", "B")];
  const own = (await work("Own", "Teacher")).text;
  await dropFiles(studio, { "c.json": c.text, "broken.json": "{" });
  await expect(page.locator("#sheet .warning")).toContainText("broken.json");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const mail = `From A: ${a.link}.\nAnd B wrote\n> ${b.link.replace(/(#.{40})/, "$1\n> ")}\n`;
  await page.evaluate((text) => navigator.clipboard.writeText(text), mail);
  await page.keyboard.press("Control+v");
  await expect(control(page, "sheet.card")).toHaveText(["MoonA", "StarB", "<b>Sun</b>C"]);
  await page.pdf({ path: scratch("sheet.pdf") });
  expect(execFileSync("pdftotext", [scratch("sheet.pdf"), "-"], { encoding: "utf8" })).toContain("<b>Sun</b>");

  await control(page, "sheet.present").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#caption h2")).toHaveText("StarB");
  await page.keyboard.press("Escape");
  await expect(page.locator("#sheet")).toBeVisible();
  expect(await studio.api.save()).toBe(own);
});

test("a teacher's own lesson opens from a file and from its link; a faulty one is named", async ({ studio, page }) => {
  const lesson = JSON.parse(/```json\n(.*?)```/s.exec(readFileSync("docs/teaching.md", "utf8"))[1]);
  const [step] = lesson.steps;
  const reaching = { ...lesson, steps: [{ ...step, setup: [{ run: "file.save" }] }] };
  await expect(studio.api.open(JSON.stringify(reaching))).rejects.toThrow('in step 1, a lesson cannot use "file.save"');
  await dropFiles(studio, { "mine.json": JSON.stringify({ ...lesson, title: "<i>Mine</i>" }) });
  await expect(side(page)).toContainText("<i>Mine</i>");
  await studio.reload();
  await tryStep(studio, step);
  await expect(side(page).getByText(step.answer)).toBeVisible();
});

test("the example page steers an embed, which cannot be painted in and stores nothing", async ({ page, site }) => {
  await page.goto(`${site}embed-example.html`);
  await expect(page.locator("#count")).toHaveText("49 segments");
  await page.locator("#curve").selectOption("hilbert");
  await expect(page.locator("#count")).toHaveText("15 segments");
  const frame = page.frames()[1];
  await frame.locator("#canvas").click();
  await page.keyboard.press("Control+z");
  expect(await frame.evaluate(() => window.flowpaint.stats())).toMatchObject({ segments: 15 });
  await frame.evaluate(() => window.flowpaint.idle());
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
  const [app] = await Promise.all([page.waitForEvent("popup"), frame.getByText("Open in FlowPaint").click()]);
  await app.waitForLoadState();
  expect(await app.evaluate(() => window.flowpaint.stats())).toMatchObject({ segments: 15, curve: "hilbert" });
});
