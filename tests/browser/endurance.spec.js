// A seeded user in the real page: every command and setting, the controls that widgets() lists, strokes, undo, saving,
// reloading and resizing. FLOWPAINT_STEPS and FLOWPAINT_SEED set the run; FLOWPAINT_TRACE prints each step.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";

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

class RandomUser {
  #state = SEED;
  #decks = new Map();

  constructor(studio) {
    this.studio = studio;
    this.page = studio.page;
    this.api = studio.api;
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
      value = typeof first === "number" && most ? inRange : this.any(refusal.match(/[\w#-]+/g));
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
    await this.attempt(this.any(WORDS), (name) => this.api.run(id, { ...args, name, kind: name }));
  }

  async setting() {
    const all = await this.api.settings();
    const key = this.deal("setting", Object.keys(all));
    const guesses = { boolean: !all[key], number: (all[key] || 1) * this.random() * 2 };
    await this.attempt(guesses[typeof all[key]] ?? this.any(WORDS), (value) => {
      this.note("set", key, value);
      return this.api.set(key, value);
    });
  }

  async control() {
    const [name, box] = this.any(Object.entries(await this.api.widgets())) ?? [];
    if (!box) return this.api.set("ui.visible", true);
    this.note("click", name);
    await this.page.mouse.click(box.x + box.width * this.random(), box.y + box.height / 2);
  }

  /** With the next tool, and now and then the next curve. The refusal of a wrong name lists the right ones. */
  async stroke() {
    await this.page.keyboard.press("Escape");
    await this.api.set("trail.open", false);
    for (const key of this.random() < 0.4 ? ["tool", "layer.curve"] : ["tool"]) {
      const list = await this.api.set(key, "?").catch((error) => error.message.split("\n")[0]);
      const name = this.deal(key, list.match(/[\w-]+(?=, | or )|(?<=, | or )[\w-]+/g));
      this.note("use", name);
      await this.api.set(key, name).catch(() => {});
    }
    const points = [this.point(), this.point(), this.point()];
    await (this.random() < 0.5 ? this.studio.drag(points) : this.studio.penStroke(points, this.random()));
  }

  async key() {
    const key = this.any(["Control+z", "Control+z", "Control+y", "Space", "Escape", "ArrowRight"]);
    this.note("press", key);
    await this.page.keyboard.press(key);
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
    if (!this.shed) expect(undone === this.first, "undoing everything gives the first drawing").toBe(true);
    await this.studio.reload();
    await this.begin();
  }

  async begin() {
    this.first = await this.api.save();
    this.shed = false;
  }

  /** Returns the bytes that the app holds besides its undo steps. */
  async step() {
    const shares = { command: 20, setting: 30, control: 25, stroke: 12, key: 6, resize: 3, file: 3, reload: 1 };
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

test.use({ viewport: { width: 900, height: 600 } });

test("a random user meets no crash and no GL error, keeps to the memory, and can undo it all", async ({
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
  }
  await user.reload();
  if (process.env.FLOWPAINT_STEPS) console.log(`${STEPS} steps. Beside undo, at most ${(most / 1e6).toFixed(1)} MB.`);
});
