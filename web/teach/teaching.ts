// Ties together the construction view, lessons, examples, presenting and what a class needs.
import { hasAsset, loadAsset } from "../core/assets.ts";
import type { Caller } from "../core/core.ts";
import type { FileKind, Handlers, Input } from "../core/engine.ts";
import { attempt, dismiss, show } from "../page/messages.ts";
import { readNote, writeNote } from "../page/notes.ts";
import { onLanguage, t } from "../page/words.ts";
import type { Services } from "../services.ts";
import type { Store } from "../storage/store.ts";
import { openEmbedDialog, openStarterDialog, toolsIn } from "./class_links.ts";
import { ConstructionPanel } from "./construction.ts";
import { ContactSheet } from "./contact_sheet.ts";
import { becomeEmbed, isEmbed } from "./embed.ts";
import { Gallery } from "./gallery.ts";
import { LessonPlayer } from "./lesson.ts";
import { type Lesson, packLesson, readLesson, unpackLesson } from "./lesson_file.ts";
import { Presentation } from "./presenting.ts";
import { SidePanel } from "./side_panel.ts";
import { Starters } from "./starter.ts";

export class Teaching {
  readonly sheet: ContactSheet;
  private readonly side = new SidePanel();
  private readonly starters: Starters;
  private construction: ConstructionPanel;
  private readonly presentation: Presentation;
  private readonly examples = new Gallery("examples", ({ name }) => this.openExample(name, "artist"));
  private readonly lessons = new Gallery("lessons", ({ name }) => this.openLesson(name, 0));
  private readonly refreshEmbed: (() => void) | undefined;
  private lesson: LessonPlayer | undefined;
  /** The state of the example that the address names. */
  private example: Calls["document"]["reply"] | undefined;
  private tools = "";

  constructor(
    private readonly services: Services,
    store: Store,
  ) {
    const { engine } = services;
    this.starters = new Starters(services, store);
    this.construction = new ConstructionPanel(engine);
    onLanguage(() => {
      this.construction = new ConstructionPanel(engine);
      this.lesson?.relabel();
      this.update();
    });
    this.presentation = new Presentation(engine, () => this.hidePanels());
    this.sheet = new ContactSheet(services, (works, first) => {
      if (works.length > 0) this.presentation.startSlides(works, first, () => this.sheet.open());
    });
    addEventListener("hashchange", () => {
      // The browser's Back leads out of a lesson.
      if (location.hash === "") this.lesson?.end("home");
      void this.followAddress();
    });

    if (isEmbed()) {
      this.refreshEmbed = becomeEmbed(engine);
      return;
    }
    engine.divert = (input, kind) => this.divert(input, kind);

    // A starter link's tools outlast a reload.
    const tools = readNote("sessionStorage", "tools");
    if (tools) void attempt(() => engine.core.call("set", { key: "ui.tools", value: tools }));
  }

  /** An embed offers none of these. */
  get handlers() {
    const { engine } = this.services;
    const offered = (action: () => unknown) => () => (this.refreshEmbed ? undefined : action());
    return {
      examples: offered(() => this.examples.open()),
      lessons: offered(() => this.lessons.open()),
      present: offered(() => (this.presentation.on ? this.presentation.stop() : this.presentation.start())),
      starter: offered(() => openStarterDialog(engine)),
      embed: offered(() => openEmbedDialog(engine)),
      sheet: offered(() => this.sheet.open()),
      turn: ({ by }) => (this.lesson ?? (this.presentation.on ? this.presentation : undefined))?.turn(by),
    } satisfies Partial<Handlers>;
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
    this.starters.update();
    const facts = engine.core.call("construction");
    this.lesson?.update(facts);
    if (facts && !this.lesson) this.construction.show(facts);
    const content = this.lesson?.element ?? (facts ? this.construction.element : undefined);
    this.presentation.update(content !== undefined);
    this.side.show(content);

    const tools = this.lesson ? this.tools : engine.get<string>("ui.tools");
    if (tools !== this.tools) writeNote("sessionStorage", "tools", tools || null);
    this.tools = tools;
    if (this.example && this.example.revision !== engine.core.call("document").revision) {
      this.example = undefined;
      dismiss("example");
      if (location.hash.startsWith("#example=")) history.replaceState(null, "", location.href.replace(/#.*/s, ""));
    }
  }

  private async follow(fragment: string): Promise<void> {
    const { engine } = this.services;
    const named = new URLSearchParams(fragment.slice(1));
    const [lesson, example, tools] = [named.get("lesson"), named.get("example"), toolsIn(engine, fragment)];
    if (example) await this.openExample(example);
    const place = named.get("place");
    if (place) engine.call("run", { id: "place.go", args: { name: place } });
    if (this.refreshEmbed) return;
    if (lesson) await this.openLesson(lesson, Number(named.get("step") ?? 1) - 1);
    if (tools && engine.core.call("document").viewing) await this.starters.takeUp(tools);
  }

  /** Lessons, translations and starter links that come as a file or as text. */
  private divert(input: Input, kind: FileKind): Promise<void> | undefined {
    const { engine } = this.services;
    if (kind === "language") return this.services.language.add(engine.text(input));
    if (kind === "lesson") {
      const lesson = readLesson(engine.text(input));
      return packLesson(lesson).then((code) => this.play(lesson, code, 0));
    }
    if (typeof input !== "string" || /^\s*\{/.test(input)) return undefined;
    const fragment = input.slice(Math.max(0, input.indexOf("#"))).trim();
    if (/^#(lesson|example)=/.test(fragment)) return this.follow(fragment);
    if (!toolsIn(engine, fragment)) return undefined;
    engine.call("open", { toView: true }, { input });
    return this.follow(fragment);
  }

  private async openExample(name: string, by: Caller = "script"): Promise<void> {
    const { engine, autosave } = this.services;
    const file = `examples/${name}.json`;
    if (!hasAsset(file)) throw new Error(t('There is no example called "{}". Learn > Examples lists them.', name));
    const [text, entries] = await Promise.all([(await loadAsset(file)).text(), this.examples.entries()]);
    engine.core.call("open", { by }, { input: text });
    autosave.pass(true);
    this.example = engine.core.call("document");
    engine.poll();
    if (this.refreshEmbed) return;
    history.replaceState(null, "", `#example=${name}`);
    const { tool, hint } = entries.find((entry) => entry.name === name) ?? {};
    engine.call("run", { id: `tool.${tool ?? "brush"}` });
    if (hint) show("example", "notice", t(hint));
  }

  private async openLesson(code: string, step: number): Promise<void> {
    if (code.includes(".")) return this.play(await unpackLesson(code), code, step);
    const file = `lessons/${code}.json`;
    if (!hasAsset(file)) throw new Error(t('There is no lesson called "{}". Learn > Lessons lists them.', code));
    return this.play(readLesson(await (await loadAsset(file)).text()), code, step);
  }

  private async play(lesson: Lesson, code: string, step: number): Promise<void> {
    if (!location.hash.startsWith("#lesson=")) history.pushState(null, "", `#lesson=${code}`);
    const address = location.href;
    this.lesson?.end("home");
    history.replaceState(null, "", address);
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
}
