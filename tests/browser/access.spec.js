// The app by keyboard and screen reader, and as the system's settings want it.
import { readFileSync } from "node:fs";
import { everywhere } from "./everywhere.js";
import { ACROSS, difference, expect, MIDDLE, test } from "./fixtures.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const READER = readFileSync("node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js", "utf8");

async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}
const focused = (page) => page.locator(":focus");

/** Presses a key until the control of this name has the focus. */
async function goTo(page, key, name) {
  for (let left = 80; left > 0 && (await focused(page).getAttribute("aria-label")) !== name; left--)
    await page.keyboard.press(key);
  await expect(focused(page)).toHaveAccessibleName(name);
}

test("the keyboard alone paints, undoes, changes the curve, shares and exports", async ({ studio, page }) => {
  await press(page, "Tab Enter ArrowRight ArrowRight Shift+ArrowDown Enter");
  expect(await studio.levels([MIDDLE, [560, 410], [700, 408]])).toEqual([5, 5, 2]);
  await expect(page.locator("#announcer")).toHaveText("Lifted. The drawing has changed.");

  await press(page, "F10 ArrowRight ArrowDown");
  await expect(focused(page)).toHaveAccessibleName("Undo");
  await press(page, "Enter");
  expect(await studio.levels([MIDDLE])).toEqual([2]);
  await expect(focused(page)).toHaveId("canvas");

  await press(page, "c Tab Tab");
  await goTo(page, "ArrowRight", "Hilbert");
  await press(page, "Enter");
  expect(await studio.api.get("layer.curve")).toBe("hilbert");

  await press(page, "Alt");
  await goTo(page, "Tab", "Share");
  await press(page, "Enter");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(await studio.api.link());
  await press(page, "Escape Tab Space Tab Tab");
  await goTo(page, "Tab", "More formats");
  await press(page, "Enter");
  await goTo(page, "ArrowDown", "CSV");
  await press(page, "Enter");
  await goTo(page, "Tab", "Export");
  const file = await studio.download(() => press(page, "Enter"));
  expect([file.name, file.text.slice(0, 4)]).toEqual(["flowpaint.csv", "x,y\n"]);
  await expect(focused(page)).toHaveAccessibleName("Export");
});

test("sliders, fields and switches take keys, and the panel scrolls to the focus, which shows", async ({
  studio,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 500 });
  await press(page, "Shift+F6");
  await goTo(page, "Tab", "Size");
  await press(page, "End");
  expect(await studio.api.get("brush.size")).toBe(500);
  await press(page, "Home ArrowRight ArrowUp");
  await expect(focused(page)).toHaveAttribute("aria-valuetext", "3 px");
  await press(page, "Tab 4 2 Enter");
  expect(await studio.api.get("brush.size")).toBe(42);
  await goTo(page, "Tab", "Slow brush");
  await press(page, "Space");
  await expect(focused(page)).toBeChecked();
  await goTo(page, "Tab", "Pen and touch");
  const box = await studio.widget("section.input");
  expect(await focused(page).boundingBox()).toEqual(box);
  const ringed = await studio.pixels(box);
  await press(page, "Escape");
  await expect(focused(page)).toHaveId("canvas");
  expect(difference(ringed, await studio.pixels(box))).toBeGreaterThan(150);
});

test("the keyboard selects, moves an ornament's point and a rule's point", async ({ studio, page }) => {
  await press(page, "l Enter ArrowRight ArrowRight ArrowRight ArrowDown ArrowDown ArrowDown Enter");
  await expect(page.locator("#announcer")).toHaveText("Lifted. The shape is selected.");
  await press(page, "d o");
  await studio.api.run("ornament.preset", { name: "sprig" });
  const before = await studio.api.save();
  await press(page, ". Enter ArrowLeft Enter");
  expect(await studio.api.save()).not.toBe(before);

  await studio.api.run("rule.edit");
  await goTo(page, "Tab", "Point 1");
  await expect(focused(page)).toHaveAttribute("aria-valuetext", "1 across, 0 up");
  await press(page, "ArrowRight ArrowDown");
  await expect(focused(page)).toHaveAttribute("aria-valuetext", "2 across, -1 up");
});

test("the search runs a command and changes a setting", async ({ studio, page }) => {
  await press(page, "Control+k");
  await page.keyboard.type("zoom in");
  await press(page, "Enter");
  expect(await studio.api.get("view.zoom")).toBe(2);
  await press(page, "Control+k");
  await page.keyboard.type("stabiliser");
  await press(page, "ArrowDown ArrowRight Escape");
  expect(await studio.api.settings()).toMatchObject({ "input.stabiliser": 1, "ui.dialog": "none" });
});

test("Help opens the manual, whose links all lead somewhere", async ({ studio, page }) => {
  const [manual] = await Promise.all([page.waitForEvent("popup"), studio.click("menu.Help", "menu.help.manual")]);
  await expect(manual.getByRole("heading", { name: "Keyboard and screen reader" })).toBeVisible();
  const broken = () =>
    [...document.querySelectorAll("a[href^='#']")]
      .map((a) => a.hash)
      .filter((hash) => !document.getElementById(hash.slice(1)));
  expect(await manual.evaluate(broken)).toEqual([]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds nothing against WCAG 2.1 AA in any workspace or dialog: ${colorScheme}`, async ({
    studio,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.evaluate(AXE);
    const found = [];
    await everywhere(studio, async (place) => {
      const { violations } = await page.evaluate(() =>
        window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] }),
      );
      found.push(...violations.map(({ id, nodes }) => `${place}: ${id}: ${nodes[0].html.slice(0, 200)}`));
    });
    expect(found).toEqual([]);
  });
}

test("a screen reader reads a name, a role and a value for each control", async ({ studio, page }) => {
  test.slow();
  await page.evaluate(async (text) => {
    window.reader = (await import(URL.createObjectURL(new Blob([text], { type: "text/javascript" })))).virtual;
  }, READER);
  const heard = new Set();
  await everywhere(studio, async () => {
    const phrases = await page.evaluate(async () => {
      const { reader } = window;
      const said = [];
      for (const element of document.querySelectorAll("#panes > :not([inert]) [data-control]")) {
        // The same control is read once.
        if (element.heard) continue;
        element.heard = true;
        await reader.start({ container: element });
        said.push(await reader.lastSpokenPhrase());
        await reader.stop();
      }
      return said;
    });
    for (const phrase of phrases) heard.add(phrase);
  });
  const sensible =
    /^(button|menuitem|menuitemcheckbox|textbox|point), .*[\p{L}\d]|^slider, .*\p{L}.*current value .*\d|^(switch|radio), .+, (not )?checked|^tab, .+selected/u;
  expect([...heard].filter((phrase) => !sensible.test(phrase))).toEqual([]);
  expect(heard.size).toBeGreaterThan(300);
  for (const wanted of [
    /^slider, Size, .*current value 24 pt/,
    /^switch, Slow brush, .*not checked/,
    /^button, Brush, .*pressed/,
    /^radio, G-code, .*checked/,
  ])
    expect([...heard]).toContainEqual(expect.stringMatching(wanted));
});

/** WCAG's contrast ratio of two colours that are written #rrggbb. */
function contrast(...colours) {
  const [a, b] = colours.map((hex) => {
    const [red, green, blue] = [1, 3, 5]
      .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a / b, b / a);
}

// axe-core cannot see what is painted on a canvas.
test("the panels take each scheme's colours, which have the contrast that WCAG asks for", async ({ studio, page }) => {
  for (const colorScheme of ["light", "dark"]) {
    for (const [wish, least] of [
      ["no-preference", 4.5],
      ["more", 7],
    ]) {
      await page.emulateMedia({ colorScheme, contrast: wish });
      const shade = (name) =>
        page.evaluate((own) => getComputedStyle(document.body).getPropertyValue(`--${own}`), name);
      const pairs = ["text", "muted", "accent", "danger"].flatMap((ink) =>
        ["panel", "raised", "sunken"].map((ground) => [ink, ground]),
      );
      for (const [ink, ground] of [...pairs, ["accent", "accent-soft"], ["on-accent", "accent"], ["text", "caution"]])
        expect(contrast(await shade(ink), await shade(ground)), `${colorScheme}: ${ink} on ${ground}`).toBeGreaterThan(
          least,
        );
      expect(contrast(await shade("edge"), await shade("panel"))).toBeGreaterThan(3);
      const painted = async () =>
        `#${(await studio.pixels({ x: 20, y: 700, width: 1, height: 1 })).data.toString("hex", 0, 3)}`;
      await expect.poll(painted).toBe(await shade("panel"));
    }
  }
});

test("with less motion, a level of the construction comes at once", async ({ unopened, page, site }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const studio = await unopened.visit(site);
  await studio.api.run("construction.toggle");
  const level = await page.evaluate(
    () => window.flowpaint.run("construction.deeper") && window.flowpaint.get("construction.level"),
  );
  expect(level).toBe(2);
});

test("at 200 % zoom the settings and the dialogs stay within reach", async ({ studio, page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await expect.poll(async () => "ui.sheet" in (await studio.api.widgets())).toBe(true);
  await press(page, "F10");
  await goTo(page, "Tab", "Export");
  await press(page, "Enter");
  await goTo(page, "Tab", "Embed the drawing");
  await expect(focused(page)).toBeInViewport({ ratio: 1 });
});

test("names in any script show in the panels", async ({ studio }) => {
  const title = async (text) => {
    await studio.set({ "drawing.title": text });
    return studio.pixels({ x: 450, y: 0, width: 400, height: 40 });
  };
  // A font that lacks both letters would show them alike.
  expect(difference(await title("Ștefan"), await title("Țtefan"))).toBeGreaterThan(60);
  expect(difference(await title("وردة"), await title("زهرة"))).toBeGreaterThan(60);
});

test("an empty search runs nothing, and keys do not reach the drawing behind a menu", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  const painted = await studio.api.save();
  await press(page, "Control+k Enter Escape F10 ArrowDown Control+z s");
  await expect(focused(page)).toHaveAccessibleName("Save");
  expect([await studio.api.save(), await studio.api.get("tool")]).toEqual([painted, "brush"]);
});

test("Ctrl+S in a field saves the drawing with what was typed", async ({ studio, page }) => {
  await studio.click("section.depth", "section.page", "drawing.title");
  await page.keyboard.type("Heron");
  const file = await studio.download(() => press(page, "Control+s"));
  expect(JSON.parse(file.text).title).toBe("Heron");
});

test("a switch, a dropped stroke and a lesson's step are announced", async ({ studio, page }) => {
  const said = page.locator("#announcer");
  await press(page, "m");
  await expect(said).toHaveText("Flip: on");
  await press(page, "Tab Enter ArrowLeft Escape");
  await expect(said).toHaveText("Dropped. The drawing is as it was.");
  await studio.api.open("#lesson=space-filling&step=2");
  await expect(said).toContainText("Step 2 of");
});
