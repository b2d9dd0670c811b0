// Watches the real page through window.flowpaint, and notes each breach of the rules of a drawing in docs/architecture.md.

/** What a layer holds, without its name and switches. Photos are numbered anew in each file, so their numbers are left out. */
function contentOf({ name, visible, locked, opacity, overprint, home, ...content }) {
  return JSON.stringify(content, (key, value) => (key === "photo" && typeof value === "number" ? undefined : value));
}

const pictureOf = ({ page, layers }) => JSON.stringify([page, layers]);

export class DrawingRules {
  breaches = [];
  checks = new Map();
  #typed = new Map();

  constructor(studio) {
    this.page = studio.page;
    this.api = studio.api;
  }

  check(rule, holds, what) {
    this.checks.set(rule, (this.checks.get(rule) ?? 0) + 1);
    if (!holds) this.breaches.push(`Rule ${rule}: ${what}`);
  }

  sight() {
    return this.page.evaluate(async () => {
      const { flowpaint } = window;
      const settings = await flowpaint.settings();
      const views = ["trail.open", "motion.open", "construction.open"];
      return {
        drawing: JSON.parse(await flowpaint.save()),
        settings,
        looking: views.some((key) => settings[key]) || settings["ui.dialog"] === "rule",
      };
    });
  }

  /** Takes away the messages, so that what is said next can be told from them. */
  hush() {
    return this.page.evaluate(() => {
      for (const close of document.querySelectorAll("#messages .close")) close.click();
    });
  }

  async told() {
    return (await this.page.locator("#messages .message").count()) > 0;
  }

  /**
   * Does something within one drawing, and checks rules 1, 2, 5 and 7. `byHand` is for keys and the pointer, `asks` for
   * what is there only to change the drawing.
   */
  async watch(name, { byHand = false, asks = false }, action) {
    if (asks) await this.hush();
    let before = await this.sight();
    const looks = (byHand && before.looking) || /^(view|trail|motion|film|construction|export|help|ui)\./.test(name);
    // An earlier step's tones or letters may still be on their way.
    if (looks) before = await this.api.drawn().then(() => this.sight());
    await action();
    const after = await this.sight();
    const changed = pictureOf(before.drawing) !== pictureOf(after.drawing);
    const samePage = ["width", "height"].every((side) => before.drawing.page[side] === after.drawing.page[side]);
    if (samePage && !/undo|redo|layer\.delete/.test(name)) {
      const held = after.drawing.layers.map(contentOf);
      for (const layer of before.drawing.layers) {
        if (layer.locked || layer.visible === false)
          this.check(1, held.includes(contentOf(layer)), `${name} changed a hidden or locked layer`);
      }
    }
    if (looks) this.check(2, !changed, name);
    if (/^(brush|depth)\.|^drag/.test(name)) this.#typed.clear();
    this.checkTyped(name, after.settings);
    if (asks && !before.looking) this.check(7, changed || (await this.told()), name);
    return changed;
  }

  async typed(key) {
    const settings = await this.api.settings();
    this.#typed.set(key, { value: settings[key], zoom: settings["view.zoom"] });
  }

  forgetTyped() {
    this.#typed.clear();
  }

  checkTyped(name, settings) {
    for (const [key, { value, zoom }] of this.#typed) {
      if (key === "depth.max" && (settings["view.zoom"] !== zoom || settings["view.true-width"])) continue;
      this.check(5, settings[key] === value, `${name} changed ${key}`);
    }
  }

  /** Rule 6, and rule 5 across a reload. */
  async reload(studio) {
    const before = await this.sight();
    await this.api.idle();
    await studio.reload();
    const after = await this.sight();
    this.check(6, pictureOf(before.drawing) === pictureOf(after.drawing), "a reload changed the drawing");
    this.checkTyped("a reload", after.settings);
  }
}
