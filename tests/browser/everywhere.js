// A tour of every panel and dialog, at any size of window.
import { readFileSync } from "node:fs";

/** Presses controls, whether or not they are scrolled into sight. */
async function press({ page, api }, ...names) {
  for (const name of names) {
    await api.drawn();
    await page
      .locator(
        name
          .split(",")
          .map((each) => `[data-control="${each}"]`)
          .join(),
      )
      .last()
      .dispatchEvent("click");
  }
}

/** Each leads from a new page to one place in the app. */
const run =
  (...ids) =>
  async (studio) => {
    for (const id of ids) await studio.api.run(id);
  };
const PLACES = {
  "a menu": (studio) => press(studio, "menu.View,menu"),
  "a colour's chooser": (studio) => studio.api.run("tool.colour").then(() => press(studio, "colour.ink")),
  "the curves": run("layer.choose-curve"),
  "the curve editor": run("rule.edit"),
  "the curves that work": run("rule.edit", "rule.find"),
  "a curve that does not work": async ({ api }) => {
    await api.run("rule.edit");
    await api.run("rule.move-point", { index: 1, x: -9, y: 0 });
  },
  "the looks": (studio) => studio.set({ "ui.dialog": "new" }),
  Language: run("help.language"),
  Export: run("file.export"),
  "a machine": (studio) => press(studio, "file.export", "export.format=gcode", "export.tab=machine", "export.machine"),
  "a plot": (studio) => press(studio, "file.export", "export.tab=plot"),
  "a machine's code": (studio) => press(studio, "file.export", "export.tab=gcode"),
  "a machine's set-up": (studio) => press(studio, "file.export", "export.tab=set-up"),
  "a PDF": (studio) => press(studio, "file.export", "export.format=pdf"),
  "a PNG": (studio) => press(studio, "file.export", "export.format=png"),
  "the search": run("help.search"),
  "the shortcuts": run("help.shortcuts"),
  About: run("help.about"),
  "the landscape": (studio) => studio.set({ "trail.resolution": 20, "trail.open": true }),
  "the landscape's export": run("export.choose"),
  "the timeline": (studio) => studio.set({ "motion.open": true }),
  "the film's export": run("export.choose"),
  "the construction view": run("construction.toggle"),
  ...Object.fromEntries(
    ["time", "interval", "turtle"].map((topic) => [
      `the construction's ${topic}`,
      (studio) => studio.set({ "construction.open": true, "construction.topic": topic }),
    ]),
  ),
  Share: run("file.share"),
  "My drawings": run("file.library"),
  Examples: run("learn.examples"),
  Lessons: run("learn.lessons"),
  "a starter link": run("class.starter"),
  "the embed code": run("class.embed"),
  "the contact sheet": run("class.sheet"),
  "a lesson": (studio) => studio.api.open("#lesson=space-filling"),
  presenting: run("class.present"),
};
/** These fill the inspector with what no tool shows on its own. */
const SUBJECTS = {
  "a selection": run("tool.select", "select.all"),
  "an outline": async ({ api }) => {
    await api.run("select.none");
    await api.run("tool.outline");
    await api.run("outline.figure", { name: "heart" });
  },
  "a text": (studio) => studio.set({ tool: "text", "text.words": "42" }),
  "a photo": async ({ api }) => {
    await api.run("file.new");
    await api.open([...readFileSync("assets/photos/camera.jpg")]);
    await api.run("tool.photo");
  },
  "a tiling": async (studio) => {
    await studio.api.run("file.new");
    await studio.set({ "layer.curve": "truchet", tool: "field" });
  },
};
const IN_PAGE_DIALOG = /Share|My drawings|Examples|Lessons|starter|embed|contact/;

/** Calls `check` with each tool in hand and all its sections open, and then in each other place. */
export async function everywhere(studio, check) {
  const { page } = studio;
  const look = async (place) => {
    await studio.api.drawn();
    await page.keyboard.press("F6");
    await check(place);
  };
  const { width, height } = page.viewportSize();
  await studio.drag([
    [0.26 * width, height / 2],
    [0.55 * width, height / 2],
  ]);
  await studio.set({ "ui.sheet": true });
  await studio.api.run("ornament.preset", { name: "sprig" });
  const tools = (await studio.api.commands()).filter(({ id }) => id.startsWith("tool."));
  for (const [place, go] of [...tools.map(({ id }) => [id, run(id)]), ...Object.entries(SUBJECTS)]) {
    await go(studio);
    await page.keyboard.press("F6");
    const folded = page.locator("[data-control^='section.'][aria-expanded=false]");
    while ((await folded.count()) > 0) await folded.first().dispatchEvent("click");
    await look(place);
  }
  await studio.api.run("file.new");
  await studio.api.run("ornament.preset", { name: "sprig" });
  for (const [place, go] of Object.entries(PLACES)) {
    await go(studio);
    if (IN_PAGE_DIALOG.test(place)) await page.locator("dialog[open]").waitFor();
    await look(place);
    if (!/^the (landscape|timeline)$|lesson$/.test(place)) await page.keyboard.press("Escape");
    await studio.set({ "ui.dialog": "none" });
  }
}
