// Ties together the construction view, lessons, examples, presenting and what a class needs.
import type { Services } from "./api.ts";
import { hasAsset, loadAsset } from "./assets.ts";
import { openEmbedDialog, openStarterDialog, toolsIn } from "./class_links.ts";
import { ConstructionPanel } from "./construction.ts";
import type { Facts } from "./construction_facts.ts";
import { ContactSheet } from "./contact_sheet.ts";
import { isTyping } from "./dom.ts";
import { becomeEmbed, isEmbed } from "./embed.ts";
import { download } from "./files.ts";
import { Gallery } from "./gallery.ts";
import { LessonPlayer } from "./lesson.ts";
import { type Lesson, looksLikeLesson, packLesson, readLesson, unpackLesson } from "./lesson_file.ts";
import { attempt, dismiss, show } from "./messages.ts";
import { readNote, writeNote } from "./notes.ts";
import { Presentation } from "./presenting.ts";
import { SidePanel } from "./side_panel.ts";
import type { DocumentState } from "./storage/autosave.ts";

/** A presenter's remote control sends Page Up and Page Down. */
const SIDEWAYS: Record<string, number> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };
const UPWARDS: Record<string, number> = { ArrowDown: -1, ArrowUp: 1 };

export class Teaching {
  readonly sheet: ContactSheet;
  private readonly side = new SidePanel();
  private readonly construction: ConstructionPanel;
  private readonly presentation: Presentation;
  private readonly examples = new Gallery("examples", ({ name }) => this.openExample(name, "artist"));
  private readonly lessons = new Gallery("lessons", ({ name }) => this.openLesson(name, 0));
  private readonly refreshEmbed: (() => void) | undefined;
  private lesson: LessonPlayer | undefined;
  /** The state of the example that the address names. */
  private example: DocumentState | undefined;
  private tools = "";

  constructor(private readonly services: Services) {
    const { engine } = services;
    this.construction = new ConstructionPanel(engine);
    this.presentation = new Presentation(engine, () => this.hidePanels());
    this.sheet = new ContactSheet(services, (works, first) => {
      if (works.length > 0) this.presentation.startSlides(works, first, () => this.sheet.open());
    });
    addEventListener("hashchange", () => void this.followAddress());
    engine.serve<{ name: string; text: string }>("save-logo", ({ name, text }) => download(name, "lgo", [text]));
    if (isEmbed()) {
      this.refreshEmbed = becomeEmbed(engine);
      return;
    }
    engine.serve("examples", () => this.examples.open());
    engine.serve("lessons", () => this.lessons.open());
    engine.serve("present", () => (this.presentation.on ? this.presentation.stop() : this.presentation.start()));
    engine.serve("starter", () => openStarterDialog(engine));
    engine.serve("embed", () => openEmbedDialog(engine));
    engine.serve("sheet", () => this.sheet.open());
    engine.divert = (input) => this.divert(input);
    addEventListener("keydown", (event) => this.key(event), { capture: true });
    // A starter link's tools outlast a reload.
    const tools = readNote("sessionStorage", "tools");
    if (tools) void attempt(() => engine.core.call("set", { key: "ui.tools", value: tools }));
  }

  /** Opens the lesson or the example that the address names, or takes up a starter link that has just opened. */
  followAddress(): Promise<void> {
    return attempt(() => this.follow(location.hash));
  }

  /** Call it after anything that may have changed the core. */
  update(): void {
    const { engine } = this.services;
    if (this.refreshEmbed) {
      this.refreshEmbed();
      return;
    }
    const facts = engine.core.call<Facts | null>("construction");
    this.lesson?.update(facts);
    if (facts && !this.lesson) this.construction.show(facts);
    const content = this.lesson?.element ?? (facts ? this.construction.element : undefined);
    this.presentation.update(content !== undefined);
    this.side.show(content);

    const tools = this.lesson ? this.tools : engine.get<string>("ui.tools");
    if (tools !== this.tools) writeNote("sessionStorage", "tools", tools || null);
    this.tools = tools;
    if (this.example && this.example.revision !== engine.core.call<DocumentState>("document").revision) {
      this.example = undefined;
      dismiss("example");
      if (location.hash.startsWith("#example=")) history.replaceState(null, "", location.href.replace(/#.*/s, ""));
    }
  }

  private async follow(fragment: string): Promise<void> {
    const { engine } = this.services;
    const named = new URLSearchParams(fragment.slice(1));
    const [lesson, example, tools] = [named.get("lesson"), named.get("example"), toolsIn(fragment)];
    if (example) await this.openExample(example);
    if (this.refreshEmbed) return;
    if (lesson) await this.openLesson(lesson, Number(named.get("step") ?? 1) - 1);
    if (!tools || !engine.core.call<DocumentState>("document").viewing) return;
    engine.run("file.edit-copy");
    engine.call("set", { key: "ui.tools", value: tools });
    // The teacher's name must not stand under a pupil's work.
    engine.call("set", { key: "drawing.author", value: "" });
    show("notice", "notice", "This is your own copy. To hand it in, press Share and add your name.");
  }

  /** Lessons and starter links that come as a file or as text. */
  private divert(input: string | Uint8Array): Promise<void> | undefined {
    const { engine } = this.services;
    const head = typeof input === "string" ? input : engine.core.text(input.subarray(0, 4000), true);
    if (looksLikeLesson(head)) {
      const lesson = readLesson(engine.core.text(input));
      return packLesson(lesson).then((code) => this.play(lesson, code, 0));
    }
    if (typeof input !== "string" || /^\s*\{/.test(input)) return undefined;
    const fragment = input.slice(Math.max(0, input.indexOf("#"))).trim();
    if (/^#(lesson|example)=/.test(fragment)) return this.follow(fragment);
    if (!toolsIn(fragment)) return undefined;
    engine.call("open", { toView: true }, { input });
    return this.follow(fragment);
  }

  private async openExample(name: string, by = "script"): Promise<void> {
    const { engine, autosave } = this.services;
    const file = `examples/${name}.json`;
    if (!hasAsset(file)) throw new Error(`There is no example called "${name}". Learn > Examples lists them.`);
    const [text, entries] = await Promise.all([(await loadAsset(file)).text(), this.examples.entries()]);
    engine.core.call("open", { by }, { input: text });
    autosave.pass(true);
    this.example = engine.core.call<DocumentState>("document");
    engine.poll();
    if (this.refreshEmbed) return;
    history.replaceState(null, "", `#example=${name}`);
    const { tool, hint, dive } = entries.find((entry) => entry.name === name) ?? {};
    engine.call("run", { id: `tool.${tool ?? "brush"}` });
    const zoom = dive && { label: "Take me there", run: () => void this.dive(dive) };
    if (hint) show("example", "notice", hint, zoom);
  }

  /** Zooms smoothly into a point of the page, given in millimetres. */
  private async dive([x, y, zoom]: [number, number, number]): Promise<void> {
    const { engine } = this.services;
    const { example } = this;
    dismiss("example");
    const seconds = 1.5 * Math.log10(zoom);
    const [middleX, middleY] = [engine.get<number>("page.width") / 2, engine.get<number>("page.height") / 2];
    const start = performance.now();
    for (let share = 0, last = 0; share < 1 && this.example === example; ) {
      // The user has taken over.
      if (last > 0 && engine.get("view.zoom") !== last) return;
      share = Math.min(1, (performance.now() - start) / 1000 / seconds);
      const rest = zoom ** (-1.3 * share);
      const args = { x: x + (middleX - x) * rest, y: y + (middleY - y) * rest, zoom: zoom ** share };
      engine.call("run", { id: "view.look", args });
      last = engine.get("view.zoom");
      await engine.drawn();
    }
  }

  private async openLesson(code: string, step: number): Promise<void> {
    if (code.includes(".")) return this.play(await unpackLesson(code), code, step);
    const file = `lessons/${code}.json`;
    if (!hasAsset(file)) throw new Error(`There is no lesson called "${code}". Learn > Lessons lists them.`);
    return this.play(readLesson(await (await loadAsset(file)).text()), code, step);
  }

  private async play(lesson: Lesson, code: string, step: number): Promise<void> {
    this.lesson?.end("home");
    this.lesson = new LessonPlayer(this.services, lesson, code, (finished) => {
      this.lesson = undefined;
      this.hidePanels();
      if (finished) void attempt(() => this.lessons.open());
    });
    this.hidePanels();
    await this.lesson.go(lesson.steps[step] ? step : 0);
  }

  private hidePanels(): void {
    this.services.engine.call("set", { key: "ui.bare", value: this.lesson !== undefined || this.presentation.on });
  }

  private key(event: KeyboardEvent): void {
    if (document.querySelector("dialog[open]") || this.services.engine.get("ui.dialog") !== "none") return;
    const action = this.actionFor(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(action);
  }

  private actionFor({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
    const { engine } = this.services;
    const { lesson, presentation } = this;
    if (key === "Escape" && presentation.on) return () => presentation.stop();
    if (isTyping(target) || altKey || ctrlKey || metaKey) return undefined;

    const [sideways, upwards] = [SIDEWAYS[key], UPWARDS[key]];
    if (sideways && lesson) return () => lesson.turn(sideways);
    if (engine.get("construction.open")) return undefined;
    if (sideways && presentation.on) return () => presentation.turn(sideways);
    if (upwards && presentation.on) return () => engine.run(upwards > 0 ? "view.zoom-in" : "view.zoom-out");
    return undefined;
  }
}
