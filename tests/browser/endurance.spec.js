// A seeded user in the real page: every command and setting, the controls that widgets() lists, strokes, undo, saving,
// reloading and resizing, with the rules of a drawing checked on the way.
// FLOWPAINT_STEPS and FLOWPAINT_SEED set the run; FLOWPAINT_TRACE prints each step.
import { readFileSync } from "node:fs";
import { DrawingRules } from "./drawing_rules.js";
import { expect, test } from "./fixtures.js";
import { along } from "./studio.js";

const STEPS = Number(process.env.FLOWPAINT_STEPS ?? 100);
const SEED = Number(process.env.FLOWPAINT_SEED ?? 1);
/** What the app may hold besides its undo steps, whose budget is in doc/history.h. */
const WORKING_BYTES = 96e6;
const UNDO_BYTES = 2 ** 27;
const WORDS = ["Mine", "Ö <&> 雪", "#e4572e", "A5", "300x100", "2/7", "0110", "sin(9*x)*y", "?"];
const FILES = [
  "assets/icon-192.png",
  "assets/icon.svg",
  "tests/fixtures/v1/painting.json",
  "tests/cases/rules/classics.ifs",
];
const TRIPS = [
  ["layer.curve", "dragon", "koch"],
  ["layer.margin", 20, 35],
  ["page.landscape", true],
  ["page.width", 120, 400],
];
const WINDOW = { width: 900, height: 600 };

class RandomUser {
  #state = SEED;
  #decks = new Map();

  constructor(studio) {
    this.studio = studio;
    this.page = studio.page;
    this.api = studio.api;
    this.rules = new DrawingRules(studio);
  }

  random() {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return this.#state / 2 ** 32;
  }

  any(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  /** Everything comes up once before anything comes up twice. */
  deal(kind, all) {
    if (!this.#decks.get(kind)?.length) this.#decks.set(kind, [...all]);
    const deck = this.#decks.get(kind);
    return deck.splice(Math.floor(this.random() * deck.length), 1)[0];
  }

  point() {
    const { width, height } = this.page.viewportSize();
    return [this.random() * width, this.random() * height];
  }

  note(...words) {
    if (process.env.FLOWPAINT_TRACE) console.log(...words);
  }

  /** A refusal says what would do: its words, or the ends of a range. One that is a fault of the app's fails the test. */
  async attempt(first, action) {
    let value = first;
    for (let tries = 0; tries < 6; tries++) {
      const refusal = await action(value).then(
        () => "",
        (error) => error.message.split("\n")[0].replace(/^.*?Error: /, ""),
      );
      expect(refusal).not.toMatch(/could not do that|not enough memory|out of bounds|unreachable|abort|closed/i);
      if (!refusal) return;
      const [, least, most] = /(-?[\d.e+]+) to (-?\d[\d.e+]*\d|\d)/.exec(refusal) ?? [];
      const inRange = Number(least) + (most - least) * this.random() ** 3;
      value = typeof first === "number" && most ? inRange : this.any(refusal.match(/[\w#-]+/g) ?? WORDS);
    }
  }

  async command() {
    const id = this.deal(
      "command",
      (await this.api.commands()).map((command) => command.id),
    );
    const [x, y] = this.point();
    const args = { x, y, index: Math.floor(this.random() * 4), factor: Math.exp(this.random() * 6 - 3) };
    this.note("run", id, args);
    const run = () => this.attempt(this.any(WORDS), (name) => this.api.run(id, { ...args, name, kind: name }));
    await (id.startsWith("file.") ? run() : this.rules.watch(id, {}, run));
    this.wentBack ||= id === "file.back";
  }

  async setting() {
    const all = await this.api.settings();
    const key = this.deal("setting", Object.keys(all));
    const guesses = { boolean: !all[key], number: (all[key] || 1) * this.random() * 2 };
    const set = (value) => {
      this.note("set", key, value);
      return this.api.set(key, value);
    };
    await this.rules.watch(key, {}, () => this.attempt(guesses[typeof all[key]] ?? this.any(WORDS), set));
  }

  async control() {
    const [name, box] = this.any(Object.entries(await this.api.widgets())) ?? [];
    if (!box) return this.api.set("ui.visible", true);
    this.note("click", name);
    const click = () => this.page.mouse.click(box.x + box.width * this.random(), box.y + box.height / 2);
    // These may bring another drawing, or a lesson's tools.
    const leaves = /^(menu\.file|file|message|library|lessons?|examples|present|sheet)\./.test(name);
    if (leaves || /preset|text-field/.test(name)) this.rules.forgetTyped();
    this.wentBack ||= leaves;
    await (leaves ? click() : this.rules.watch(name.replace(/^menu\.(?=.*\.)/, ""), {}, click));
  }

  /** With the next tool, and now and then the next curve. The refusal of a wrong name lists the right ones. */
  async stroke() {
    await this.page.keyboard.press("Escape");
    await this.studio.set({ "trail.open": false, "ui.language": "en" });
    for (const key of this.random() < 0.4 ? ["tool", "layer.curve"] : ["tool"]) {
      const list = await this.api.set(key, "?").catch((error) => error.message.split("\n")[0]);
      const name = this.deal(key, list.match(/[\w-]+(?=, | or )|(?<=, | or )[\w-]+/g));
      this.note("use", name);
      await this.api.set(key, name).catch(() => {});
    }
    const points = [this.point(), this.point(), this.point()];
    const drag = () => (this.random() < 0.5 ? this.studio.drag(points) : this.studio.penStroke(points, this.random()));
    this.rules.forgetTyped();
    await drag();
  }

  /** Leaves whatever it is in for a drawing of its own with a stroke on it. Returns the stroke's middle. */
  async afresh() {
    this.note("afresh");
    await this.page.setViewportSize(WINDOW);
    // For a text field, and a menu.
    for (let i = 0; i < 2; i++) await this.page.keyboard.press("Escape");
    await this.page.evaluate(() => {
      document.querySelector("dialog[open]")?.close();
      for (const name of ["present.close", "lesson.close"]) document.querySelector(`[data-widget="${name}"]`)?.click();
    });
    await this.studio.set({
      "ui.dialog": "none",
      "trail.open": false,
      "ui.tools": "",
      "ui.bare": false,
      "ui.visible": true,
    });
    await this.api.run("file.new");
    await this.studio.set({ "brush.shape": "circle", "brush.density": 1, "brush.slow": false, "brush.size": 30 });
    await this.studio.set({ tool: "brush", "depth.min": 2, "depth.max": 5, "input.stabiliser": 0 });
    this.rules.forgetTyped();
    for (const key of ["brush.size", "depth.max"]) await this.rules.typed(key);
    await this.rules.hush();
    return this.paint();
  }

  async paint() {
    const [x, y] = [300 + this.random() * 60, 270 + this.random() * 60];
    await this.rules.watch("stroke", { byHand: true, asks: true }, () =>
      this.studio.drag(along([x - 30, y], [x + 30, y], 2)),
    );
    return [x, y];
  }

  /** Tries to change the drawing by hand. */
  async meddle() {
    await this.api.run("select.shape", { points: [200, 200, 460, 200, 460, 400, 200, 400] });
    for (const key of ["Delete", "Control+z"]) {
      const name = key === "Delete" ? key : "undo";
      await this.rules.watch(name, { byHand: true, asks: true }, () => this.page.keyboard.press(key));
      if (key === "Delete") await this.paint();
    }
  }

  async guard() {
    await this.afresh();
    await this.studio.set(this.deal("guard", [{ "layer.visible": false }, { "layer.locked": true }]));
    for (const id of ["edit.clear", "colour.fill", "field.apply", "layer.move"])
      await this.rules.watch(id, {}, () => this.api.run(id, { x: 9 }).catch(() => {}));
    await this.meddle();
  }

  async look() {
    await this.afresh();
    const view = this.deal("view", ["construction.toggle", "rule.edit", "trail.toggle", "motion.toggle"]);
    this.note("look", view);
    await this.api.set("trail.resolution", 30);
    await this.api.run(view);
    await this.meddle();
    await this.rules.watch("the chooser", { byHand: true }, async () => {
      await this.page.keyboard.press("c");
      if ((await this.api.get("ui.dialog")) !== "curves") return;
      // The curves of a file that was opened come first, and may fill the window.
      await this.api.drawn();
      await this.studio.click(Object.keys(await this.api.widgets()).findLast((name) => /^layer\..*=/.test(name)));
    });
  }

  async twoDrawings() {
    await this.afresh();
    const title = `Drawing ${this.random()}`;
    await this.api.set("drawing.title", title);
    await this.api.open(await this.api.save());
    await this.api.run("edit.clear");
    for (let i = 0; i < 4; i++) await this.page.keyboard.press("Control+z");
    this.rules.check(1, (await this.api.get("drawing.title")) === title, "undo left the drawing");
  }

  async thereAndBack() {
    await this.afresh();
    const [key, ...values] = this.deal("trip", TRIPS);
    this.note("trip", key, values);
    await this.studio.set({ "layer.bleed": key !== "layer.curve" });
    await this.paint();
    const lineOf = async () => JSON.parse(await this.api.save()).layers.map(({ placement, tree }) => [placement, tree]);
    const [first, before] = [await this.api.get(key), JSON.stringify(await lineOf())];
    for (const value of values) await this.rules.watch(key, {}, () => this.api.set(key, value));
    await this.rules.reload(this.studio);
    await this.begin();
    await this.api.set(key, first);
    this.rules.check(3, JSON.stringify(await lineOf()) === before, key);
  }

  async retouch() {
    await this.afresh();
    await this.api.run("edit.clear");
    await this.api.set("layer.pen", 2);
    await this.api.open([...readFileSync(FILES[0])]);
    await this.studio.set({ tool: "brush", "depth.max": 7 });
    await this.rules.typed("depth.max");
    await this.api.drawn();
    const at = await this.paint();
    await this.rules.hush();
    const [key, value] = this.deal("control", [
      ["photo.contrast", 0.3],
      ["photo.zoom", 1.02],
      ["photo.invert", true],
    ]);
    await this.api.set(key, value);
    await this.api.drawn();
    this.rules.check(4, (await this.api.levelAt(...at)) === 7 || (await this.rules.told()), key);
  }

  async key() {
    const key = this.any(["Control+z", "Control+z", "Control+y", "Space", "Escape", "ArrowRight"]);
    this.note("press", key);
    const name = { "Control+z": "undo", "Control+y": "redo" }[key] ?? key;
    // These also turn or end a lesson or slides.
    if (await this.api.get("ui.bare")) await this.page.keyboard.press(key);
    else await this.rules.watch(name, { byHand: true }, () => this.page.keyboard.press(key));
    await this.page.mouse.wheel(0, this.random() * 600 - 300);
  }

  async resize() {
    const size = { width: Math.round(320 + this.random() * 700), height: Math.round(300 + this.random() * 400) };
    this.note("resize", size);
    await this.page.setViewportSize(size);
  }

  async file() {
    const path = this.any([...FILES, "saved"]);
    this.note("open", path);
    if (path === "saved") return this.api.open(await this.api.save());
    await this.api.open([...readFileSync(path)]).catch(() => {});
  }

  /** Undoing everything must give the drawing that the page began with. */
  async reload() {
    this.note("reload");
    await this.page.keyboard.press("Escape");
    const undone = await this.page.evaluate(async () => {
      const { flowpaint } = window;
      const canUndo = async () => (await flowpaint.commands()).find(({ id }) => id === "edit.undo").enabled;
      let steps = 0;
      for (; await canUndo(); steps++) await flowpaint.run("edit.undo");
      const text = await flowpaint.save();
      for (; steps > 0; steps--) await flowpaint.run("edit.redo");
      return text;
    });
    // Going back to an earlier drawing makes it the latest.
    if (!this.shed && !this.wentBack)
      expect(undone === this.first, "undoing everything gives the first drawing").toBe(true);
    this.rules.forgetTyped();
    await this.studio.reload();
    await this.begin();
  }

  async begin() {
    this.first = await this.api.save();
    this.shed = this.wentBack = false;
  }

  /** Returns the bytes that the app holds besides its undo steps. */
  async step() {
    const shares = {
      ...{ command: 17, setting: 25, control: 22, stroke: 10, key: 6, resize: 3, file: 3, reload: 1 },
      ...{ guard: 2, look: 4, twoDrawings: 1, thereAndBack: 4, retouch: 2 },
    };
    const deck = Object.entries(shares).flatMap(([name, count]) => Array(count).fill(name));
    await this[this.deal("step", deck)]();
    const { glError, heap_bytes, undo_bytes } = await this.page.evaluate(async () => {
      await window.flowpaint.frame();
      const glError = document.getElementById("canvas").getContext("webgl2").getError();
      return { glError, ...(await window.flowpaint.stats()) };
    });
    expect(glError).toBe(0);
    expect(undo_bytes).toBeLessThanOrEqual(UNDO_BYTES);
    this.shed ||= undo_bytes > UNDO_BYTES / 2;
    return heap_bytes - undo_bytes;
  }
}

test.use({ viewport: WINDOW });

test("a random user meets no crash and no GL error, keeps to the rules and the memory, and can undo it all", async ({
  studio,
  page,
  site,
}) => {
  test.setTimeout(60_000 + STEPS * 3000);
  // Whatever the user clicks, nothing leaves the test's own server.
  await page.context().route(
    (url) => !url.href.startsWith(site),
    (route) => route.abort(),
  );
  page.on("popup", (popup) => popup.close());
  const quiet = () => Object.assign(window, { print() {} });
  await page.addInitScript(quiet);
  await page.evaluate(`void (${quiet})()`);

  const user = new RandomUser(studio);
  await user.begin();
  let most = 0;
  for (let step = 0; step < STEPS; step++) {
    most = Math.max(most, await user.step());
    expect(most, `seed ${SEED}, step ${step}`).toBeLessThan(WORKING_BYTES);
    await expect(page.getByText(/a fault of its own|could not do that/)).toHaveCount(0, { timeout: 1000 });
    expect(user.rules.breaches, `seed ${SEED}, step ${step}`).toEqual([]);
  }
  if (STEPS >= 100)
    expect([...user.rules.checks.keys()].sort(), "the rules that were put to the test").toEqual([1, 2, 3, 4, 5, 6, 7]);
  await user.reload();
  if (process.env.FLOWPAINT_STEPS) console.log(`${STEPS} steps. Beside undo, at most ${(most / 1e6).toFixed(1)} MB.`);
});
