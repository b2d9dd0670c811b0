// A class designs curves and hands them in.
import { readdirSync, readFileSync } from "node:fs";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";
import { Studio } from "./studio.js";

test.use({ serviceWorkers: "allow" });

const control = (page, name) => page.locator(`[data-widget="${name}"]`);

async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

/** Presses a key until a control has the focus. */
async function goTo(page, key, name) {
  const focused = () =>
    page.evaluate(() => document.activeElement.dataset.control ?? document.activeElement.dataset.widget);
  for (let left = 60; left > 0 && (await focused()) !== name; left--) await page.keyboard.press(key);
  expect(await focused()).toBe(name);
}

async function starterLink(studio) {
  await studio.click("menu.Learn", "menu.class.starter", "starter.editor");
  const link = await control(studio.page, "starter.link").inputValue();
  await studio.click("starter.close");
  return link;
}

async function paste(page, text) {
  await expect
    .poll(() =>
      page.evaluate((all) => navigator.clipboard.writeText(all).then(() => navigator.clipboard.readText()), text),
    )
    .toBe(text);
  await page.keyboard.press("Control+v");
}

/** The teacher's sheet shows the pupil's painting, and a generator of so many segments. */
async function expectOnSheet(teacher, pupilPage, author, segments) {
  const link = await control(pupilPage, "share.link").inputValue();
  // It copies its link at each key, and the two share a clipboard.
  await pupilPage.close();
  await teacher.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await teacher.page.bringToFront();
  await teacher.api.run("class.sheet");
  await paste(teacher.page, link);
  await expect(control(teacher.page, "sheet.card")).toContainText([author]);
  const path = await teacher.page.locator("#sheet .generator path").getAttribute("d");
  expect(path.match(/M/g)).toHaveLength(2 * segments);
  await control(teacher.page, "sheet.card").click();
  const { min_level, max_level } = await teacher.api.stats();
  expect(max_level).toBeGreaterThan(min_level);
}

test("by keyboard alone, a pupil designs a curve, paints on it and hands it in", async ({ studio, browser }) => {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const pupil = await new Studio(page).visit(await starterLink(studio));
  await goTo(page, "Tab", "rule.edit");
  await press(page, "Enter");
  await goTo(page, "Tab", "rule.point=1");
  await press(page, "ArrowRight ArrowRight");
  await expect(page.getByText("Segment 1, in red, is too long")).toHaveCount(1);
  await press(page, "Control+z");
  await goTo(page, "Tab", "rule.flip-direction");
  await press(page, "Enter Tab Enter");
  await expect(page.getByText(/never crosses itself.*Dragon/)).toHaveCount(1);
  await goTo(page, "Tab", "rule.use");
  await press(page, "Enter Escape");
  await press(page, "ArrowLeft Enter ArrowRight ArrowRight ArrowRight ArrowDown ArrowDown Enter");
  await goTo(page, "Tab", "file.share");
  await press(page, "Enter");
  await goTo(page, "Shift+Tab", "share.author");
  await page.keyboard.type("Kim");
  expect(await pupil.api.get("drawing.author")).toBe("Kim");
  await expectOnSheet(studio, page, "Kim", 2);
});

test.describe("in Arabic", () => {
  test.use({ locale: "ar-EG" });

  test("a pupil picks a curve that works, paints on it and hands it in", async ({ studio, browser }) => {
    const arabic = JSON.parse(readFileSync("assets/languages/ar.json", "utf8")).messages;
    const page = await browser.newPage({ locale: "ar-EG", viewport: { width: 1280, height: 800 } });
    const pupil = await new Studio(page).visit(await starterLink(studio));
    await expect(messages(pupil)).toContainText(
      arabic["This is your own copy. To hand it in, press Share and add your name."],
    );
    await pupil.click("rule.edit", "rule.start=roof", "rule.find");
    await expect(page.getByRole("button", { name: arabic.Flowsnake }).last()).toHaveAttribute(
      "data-control",
      /rule.take/,
    );
    await pupil.click(await page.getByRole("button", { name: arabic.Terdragon }).last().getAttribute("data-control"));
    await expect(page.getByText(arabic["It fills the plane, and never crosses itself!"])).toContainText(
      arabic.Terdragon,
    );
    await pupil.click("rule.use");
    await pupil.drag([
      [600, 400],
      [900, 400],
    ]);
    await pupil.click("file.share");
    await control(page, "share.author").fill("ليلى");
    await expectOnSheet(studio, page, "ليلى", 3);
  });
});

test("a starter link that is opened again gives the pupil's work, and offers a new copy", async ({
  studio,
  browser,
}) => {
  const link = await starterLink(studio);
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  const visit = async () => new Studio(await context.newPage()).visit(link);
  const first = await visit();
  await first.drag(ACROSS);
  await first.api.idle();
  await first.page.close();
  const again = await visit();
  expect(await again.levels([MIDDLE])).toEqual([5]);
  expect(await again.api.get("ui.tools")).toBe("brush,eraser,editor,pan");
  await again.click("message.starter.action");
  expect(await again.levels([MIDDLE])).toEqual([2]);
  await again.api.idle();
  await again.api.run("file.library");
  await expect(again.page.locator("#library .card")).not.toHaveCount(0);
  await context.close();
});

test("the sheet takes links after its heading, once each, in counting order", async ({ studio, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const linkBy = (author) => studio.set({ "drawing.author": author }).then(() => studio.api.link());
  const [ten, two] = [await linkBy("Pupil 10"), await linkBy("Pupil 2")];
  await studio.api.run("class.sheet");
  await control(page, "sheet.heading").fill("Class 9b");
  await paste(page, `${ten}\n${two}\nagain: ${ten}\nFrom Noor: ${two.slice(0, -12)}`);
  await expect(page.locator("#sheet .warning")).toContainText("From Noor");
  await expect(control(page, "sheet.card")).toHaveText([/Pupil 2$/, /Pupil 10$/]);
  await paste(page, `${two} `);
  await expect(page.locator("#sheet li")).toHaveCount(3);
  await expect(control(page, "sheet.heading")).toHaveValue("Class 9b");
});

test("while an ornament is presented, the arrows step through its growth", async ({ studio, page }) => {
  await studio.api.open("#example=wreath");
  await press(page, "p ArrowRight ArrowRight ArrowRight");
  expect(await studio.api.settings()).toMatchObject({ "motion.kind": "growth", "motion.position": 0.25 });
});

test("by keyboard alone, a pupil reaches each goal of the lesson on making a curve", async ({ studio, page }) => {
  const answer = page.locator("#side .answer");
  const step = async (control, keys) => {
    await expect(answer).toBeHidden();
    await goTo(page, "Tab", control);
    await press(page, keys);
  };
  const next = async () => {
    await expect(answer).toBeVisible();
    await press(page, "F6");
    await goTo(page, "Tab", "lesson.next");
    await press(page, "Enter");
    await expect(answer).toBeHidden();
    await press(page, "F6");
  };
  await studio.api.open("#lesson=own-curve");
  // The step's shape is the first that the editor knows.
  await press(page, "Control+z");
  expect((await studio.api.stats()).draft_dimension).toBeCloseTo(1.26);
  await step("rule.point=2", "ArrowUp");
  await next();
  await step("rule.point=2", "ArrowDown");
  await step("rule.point=3", "ArrowLeft ArrowUp");
  await next();
  await step("rule.flip-direction", "Enter Tab Enter");
  await next();
  await step("rule.find", "Enter");
  await expect(page.locator('[data-control="rule.take=0"]')).toBeFocused();
  await press(page, "ArrowRight Enter");
  await next();
  await step("rule.use", "Enter");
  await press(page, "ArrowDown Enter ArrowRight ArrowRight ArrowRight Enter");
  const { min_level, max_level } = await studio.api.stats();
  expect(max_level).toBeGreaterThan(min_level);
  expect(JSON.parse(await studio.api.save()).layers[0].rule).toContain("my-curve");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the curve editor's buttons show with its board, and found curves come into sight", async ({ studio }) => {
    await studio.api.run("rule.edit");
    await studio.tap("rule.start=roof", "rule.flip-side", "rule.undo", "rule.find");
    await studio.tap("rule.take=0", "rule.use");
    expect(JSON.parse(await studio.api.save()).layers[0].rule).toContain("my-curve");
  });
});

test("after one visit, every example and every step of every lesson works offline", async ({
  studio,
  page,
  context,
}) => {
  test.slow();
  const namesIn = (folder) => readdirSync(`assets/${folder}`).map((file) => file.replace(".json", ""));
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await studio.reload();
  const failed = [];
  context.on("requestfailed", (request) => failed.push(request.url()));
  const links = namesIn("examples").map((name) => `#example=${name}`);
  for (const name of namesIn("lessons")) {
    const { steps } = JSON.parse(readFileSync(`assets/lessons/${name}.json`, "utf8"));
    links.push(...steps.map((_, i) => `#lesson=${name}&step=${i + 1}`));
  }
  for (const link of links) {
    await studio.api.open(link);
    await studio.api.drawn();
    await expect(page.getByRole("alert"), link).toHaveCount(0);
  }
  expect(failed).toEqual([]);
});
