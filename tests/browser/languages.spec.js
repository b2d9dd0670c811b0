import { readdirSync, readFileSync } from "node:fs";
import { everywhere } from "./everywhere.js";
import { ACROSS, expect, messages, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

const TAGS = readdirSync("assets/languages").map((file) => file.replace(".json", ""));
const wordsOf = (tag) => JSON.parse(readFileSync(`assets/languages/${tag}.json`, "utf8")).messages;
const nameOf = (page, control) => page.locator(`[data-control="${control}"]`);

test.describe("in a German browser", () => {
  test.use({ locale: "de-AT" });

  test("the app, its numbers, its messages and a lesson are German; files and ids are not", async ({
    studio,
    page,
  }) => {
    const german = wordsOf("de");
    await expect(nameOf(page, "menu.File")).toHaveAccessibleName("Datei");
    await studio.set({ "layer.pen": 1.5 });
    await studio.click("section.layer");
    await expect(nameOf(page, "layer.pen")).toHaveAttribute("aria-valuetext", /^1,5\smm$/);
    await expect(studio.api.open("%")).rejects.toThrow(german["This is not a FlowPaint drawing."]);
    // The worker says this.
    await expect(studio.api.open([0xff, 0xd8, 0xff, ...Array(600_000).fill(0)])).rejects.toThrow(
      german["Save it again as an ordinary JPEG or PNG."],
    );
    await studio.api.run("place.add");
    const files = () =>
      page.evaluate(async () => [await window.flowpaint.save(), ...(await window.flowpaint.export("gcode"))].join());
    const inGerman = await files();
    expect(inGerman).toContain("Place 1");
    await studio.api.open("#lesson=flowsnake");
    await expect(page.locator("#side h2")).toHaveText(german["One becomes seven"]);
    await studio.set({ "ui.language": "en" });
    await expect(page.locator("#side h2")).toHaveText("One becomes seven");
    await studio.click("lesson.close");
    expect(await files()).toBe(inGerman);
  });
});

test("a language is chosen from the menu, loads then, stays, and works offline", async ({
  unopened,
  site,
  page,
  context,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  const studio = await unopened.visit(site);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await studio.click("menu.Help", "menu.help.language");
  await expect(page.getByText("no native speaker has checked them")).toHaveCount(1);
  expect(fetched.join()).not.toMatch(/languages|translator/);
  await studio.click("ui.language=ar");
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  await context.setOffline(true);
  await studio.reload();
  expect((await studio.widget("tool.brush")).x).toBeGreaterThan(1200);
  await studio.api.open("#lesson=photo");
  await expect(page.locator("#side h2")).toHaveText(/\p{sc=Arabic}/u);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await studio.api.open("#example=heron");
  expect(await studio.api.get("drawing.title")).toBe("Heron");
  await expect(studio.api.set("ui.language", "tlh")).rejects.toThrow("zh-Hans");
});

test("millions are counted as the language does", async ({ studio, page }) => {
  await studio.set({ "construction.open": true, "construction.level": 9 });
  for (const [tag, count] of Object.entries({ en: "40.4 million", de: "40,4 Mio.", ja: "4040万" })) {
    await studio.set({ "ui.language": tag });
    await expect(page.locator("#side .figures")).toContainText(count);
  }
});

test("in Arabic, a Latin name keeps apart from the words and numbers round it", async ({ studio }) => {
  await studio.set({ "ui.language": "ar" });
  await expect(studio.api.run("brush.preset", { name: "B2" })).rejects.toThrow('\u2066"B2"\u2069');
});

test("messages outlast a dialog that a change of language replaces", async ({ studio, page }) => {
  await studio.api.run("learn.lessons");
  await page.locator("#lessons #messages").waitFor({ state: "attached" });
  await studio.set({ "ui.language": "de" });
  await studio.api.run("class.sheet");
  await studio.set({ "ui.language": "fr" });
  await expect(page.locator("#sheet h2")).toHaveText(wordsOf("fr")["Contact sheet"]);
  await expect(page.locator("#sheet[open] #messages")).toHaveCount(1);
});

test("a teacher adds a language with one file, whose plurals follow it", async ({ studio, page }) => {
  const english = JSON.parse((await studio.download(() => studio.api.run("help.language-file"))).text);
  await expect(studio.api.open(JSON.stringify(english))).rejects.toThrow('its own "language"');
  const words = {
    File: "<b>Plik</b>",
    Edit: "{broken",
    "{} of {}": "{1, plural, one {{1} krok} few {{1} kroki} many {{1} kroków} other {{1} kroku}}, teraz {0}",
  };
  await studio.api.open(JSON.stringify({ ...english, language: "pl_PL", name: "Polski", messages: words }));
  await expect(page.getByRole("alert")).toContainText('stay English: 1. The first is "Edit"');
  await studio.reload();
  await expect(nameOf(page, "menu.File")).toHaveAccessibleName("<b>Plik</b>");
  await expect(nameOf(page, "menu.Edit")).toHaveAccessibleName("Edit");
  await studio.api.open("#lesson=own-curve");
  await expect(page.locator("#side footer .note")).toHaveText("5 kroków, teraz 1");
  await studio.drag(ACROSS);
  await expect(messages(studio)).toBeEmpty();
});

/** The same in every language: names, formats, keys, machines' ids, dates, and what scripts and turtles are told. */
const UNTRANSLATED =
  /\b(FlowPaint|SVG|PNG|PDF|EPS|HPGL|CSV|JSON|HTML|GIF|MP4|WebM|GLB|STL|DAE|Ctrl|Shift|Alt|Delete|Backspace|grbl(-servo)?|marlin)\b|\b\w{3} \d+, \d{4}|#\w{6}|https?:\S+/g;

test("in the pseudo-language, no English is left anywhere", async ({ studio, page }) => {
  test.slow();
  await studio.set({ "ui.language": "en-XA" });
  const left = new Set();
  await everywhere(studio, async (place) => {
    const texts = await page.evaluate(() =>
      [...document.body.querySelectorAll(":not(script, style, noscript, noscript *, textarea)")]
        .filter((element) => element.checkVisibility() && !element.matches('[data-control^="ui.language="]'))
        .flatMap((element) => [
          ...[...element.childNodes].map((node) => node.nodeValue),
          ...["aria-label", "aria-description", "aria-valuetext", "placeholder", "title"].map((name) =>
            element.getAttribute(name),
          ),
        ]),
    );
    for (const text of texts)
      if (/[a-z]{3}/i.test(text?.replace(UNTRANSLATED, "") ?? "")) left.add(`${place}: ${text}`);
  });
  expect([...left]).toEqual([]);
});

for (const [device, use] of Object.entries({
  laptop: { viewport: { width: 1366, height: 768 } },
  phone: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
})) {
  test.describe(`on a ${device}`, () => {
    test.use(use);

    test("no label is cut off in any language", async ({ studio, page }) => {
      test.slow();
      const cut = new Set();
      await everywhere(studio, async (place) => {
        // A page's dialog is made in the language of its moment, so a change closes some. They wrap their words.
        const tags = (await page.locator("dialog[open]").count()) > 0 ? [] : TAGS;
        const found = await page.evaluate(async (tags) => {
          const all = [];
          const spills = (element) => element.checkVisibility() && element.scrollWidth > element.clientWidth + 1;
          for (const tag of tags) {
            await window.flowpaint.set("ui.language", tag);
            const own = [...document.querySelectorAll("#side, #side :is(button, .scrolls), #caption")].filter(spills);
            const words = [...(await window.flowpaint.cutWords()), ...own.map((element) => element.textContent)];
            all.push(...words.map((each) => `${tag}: ${each}`));
          }
          await window.flowpaint.set("ui.language", "en");
          return all;
        }, tags);
        for (const each of found) if (![...cut].some((known) => known.startsWith(each))) cut.add(`${each} (${place})`);
      });
      for (const tag of TAGS) {
        await studio.set({ "ui.language": tag });
        for (const id of [
          "file.share",
          "file.library",
          "learn.lessons",
          "class.starter",
          "class.embed",
          "class.sheet",
        ]) {
          await studio.api.run(id);
          const spilt = await page.locator("dialog[open]").evaluate((dialog) => {
            const all = [dialog, ...dialog.querySelectorAll("button, h2, label")];
            const wide = all.filter((element) => element.scrollWidth > element.clientWidth + 1);
            dialog.close();
            return wide.map((element) => element.textContent.slice(0, 40));
          });
          for (const each of spilt) cut.add(`${tag}: ${each} (${id})`);
        }
      }
      expect([...cut]).toEqual([]);
    });
  });
}
