// Plays a lesson: each step sets up a drawing of its own, and offers a few controls.
import { hasAsset, loadAsset } from "../core/assets.ts";
import { closeButton, copyText } from "../page/dialogs.ts";
import { make, makeButton } from "../page/dom.ts";
import { announce, attempt, messageOf } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import { FactSheet, type Facts } from "./construction_facts.ts";
import { type Control, makeControl } from "./controls.ts";
import { documentOf, Excursion } from "./excursion.ts";
import { type Goal, type Lesson, type Step, translated } from "./lesson_file.ts";

const paragraphs = (text: string) => text.split("\n\n").map((part) => make("p", {}, part));

async function assetBytes(name: string, unknown: string): Promise<Uint8Array> {
  if (!hasAsset(name)) throw new Error(unknown);
  return new Uint8Array(await (await loadAsset(name)).arrayBuffer());
}

/** All that a step needs from the network, so that setting it up is then done in one go. */
async function fetchFor({ drawing, setup = [] }: Step) {
  const photos = new Map<string, Uint8Array>();
  for (const action of setup) {
    if ("photo" in action)
      photos.set(
        action.photo,
        await assetBytes(`photos/${action.photo}.jpg`, t('There is no photo "{}".', action.photo)),
      );
  }
  if (typeof drawing !== "string") return { photos, input: drawing && JSON.stringify(drawing) };
  if (drawing.includes("#")) return { photos, input: drawing };
  return { photos, input: await assetBytes(`examples/${drawing}.json`, t('There is no example "{}".', drawing)) };
}

export class LessonPlayer {
  readonly element = make("section", { className: "lesson" });
  private readonly sheet: FactSheet;
  private readonly excursion: Excursion;
  private controls: Control[] = [];
  private answer = make("p");
  private task = make("div");
  private index = 0;
  private turns = 0;
  private broken = false;
  /** The step's drawing; none while one is being set up. */
  private document: number | undefined;

  /** `code` stands for the lesson in its link. `ended` is called once, with whether it was gone through. */
  constructor(
    private readonly services: Services,
    private readonly given: Lesson,
    private readonly code: string,
    private readonly ended: (finished: boolean) => void,
  ) {
    this.sheet = new FactSheet(services.engine);
    this.excursion = new Excursion(services.engine);
  }

  /** A teacher's own is as it was written. */
  private get lesson(): Lesson {
    return this.code.includes(".") ? this.given : translated(this.given);
  }

  /** The step stays as it is, in other words. */
  relabel(): void {
    const step = this.lesson.steps[this.index];
    const done = !this.answer.hidden;
    if (!step || this.broken || this.document === undefined) return;
    this.list(step, "");
    if (done) this.reward();
  }

  async go(index: number): Promise<void> {
    const step = this.lesson.steps[index];
    if (!step) return;
    const turn = ++this.turns;
    let fault = "";
    try {
      const fetched = await fetchFor(step);
      if (turn !== this.turns) return;
      this.setUp(step, fetched);
    } catch (error) {
      if (turn !== this.turns) return;
      fault = t("This step could not be set up. {}", messageOf(error));
    }
    this.index = index;
    history.replaceState(null, "", `#lesson=${this.code}${index > 0 ? `&step=${index + 1}` : ""}`);
    this.list(step, fault);
    announce(t("Step {} of {}: {}", index + 1, this.lesson.steps.length, step.title));
    this.document = documentOf(this.services.engine);
    this.services.engine.poll();
  }

  turn(by: number): Promise<void> {
    return this.go(this.index + by);
  }

  /** Goes back to the user's own drawing, or stays with what is on the canvas. */
  end(how: "home" | "finished" | "keep" | "replaced"): void {
    const { engine, autosave } = this.services;
    this.turns++;
    this.document = undefined;
    if (location.hash.startsWith("#lesson=")) history.replaceState(null, "", location.href.replace(/#.*/s, ""));
    engine.core.call("returnTools");
    if (how === "keep") {
      this.excursion.keep();
      autosave.adopt();
    }
    if (how === "home" || how === "finished") this.excursion.goHome();
    this.ended(how === "finished");
  }

  update(facts: Facts | null): void {
    if (this.document === undefined) return;
    if (this.document !== documentOf(this.services.engine)) {
      this.end("replaced");
      return;
    }
    for (const control of this.controls) control.refresh();
    this.sheet.element.hidden = !facts || facts.topic === "particle";
    if (facts) this.sheet.show(facts);
    const goal = this.given.steps[this.index]?.goal;
    if (this.answer.hidden && goal && this.reached(goal)) this.reward();
  }

  private setUp(step: Step, { input, photos }: Awaited<ReturnType<typeof fetchFor>>): void {
    const { engine, autosave } = this.services;
    const { core } = engine;
    this.document = undefined;
    core.call("lendTools");
    core.call("run", { id: "file.new" });
    this.excursion.claim();
    autosave.pass();
    if (input) core.call("open", {}, { input });
    this.excursion.claim();
    autosave.pass();
    core.call("set", { key: "drawing.title", value: engine.get("drawing.title") || step.title.slice(0, 200) });
    for (const action of step.setup ?? []) {
      if ("set" in action) for (const [key, value] of Object.entries(action.set)) core.call("set", { key, value });
      else if ("photo" in action) core.call("open", {}, { input: photos.get(action.photo) });
      else core.call("run", { id: action.run, args: action.args });
    }
    for (const each of [...(step.controls ?? []), step.goal ?? {}])
      if ("setting" in each) engine.get(String(each.setting));
  }

  private reached(goal: Goal): boolean {
    if ("command" in goal || this.broken) return false;
    const { engine } = this.services;
    const value = "stat" in goal ? engine.core.call("stats")[goal.stat] : engine.get(goal.setting);
    if ("is" in goal) return value === goal.is;
    return Number(value) >= (goal.atLeast ?? -Infinity) && Number(value) <= (goal.atMost ?? Infinity);
  }

  private reward(): void {
    this.answer.hidden = false;
    this.task.classList.add("done");
    this.answer.scrollIntoView({ block: "nearest" });
  }

  private list(step: Step, fault: string): void {
    const { lesson, index } = this;
    const { goal } = step;
    this.element.ariaLabel = lesson.title;
    const ran = (command: string) => goal && "command" in goal && goal.command === command && this.reward();
    const button = (name: string, label: string, action: () => unknown, more: Partial<HTMLButtonElement> = {}) =>
      Object.assign(
        makeButton(`lesson.${name}`, label, () => void attempt(action)),
        more,
      );
    const quiet = { className: "quiet" };
    const last = index + 1 === lesson.steps.length;
    const focused = this.element.contains(document.activeElement);
    this.controls = fault ? [] : (step.controls ?? []).map((spec) => makeControl(this.services.engine, spec, ran));
    this.broken = fault !== "";
    this.answer = make("p", { className: "answer", role: "status", hidden: true }, step.answer ?? t("Done."));
    this.task = make(
      "div",
      { className: "task", hidden: !step.try && this.controls.length === 0 },
      ...(step.try ? [make("p", {}, make("b", {}, t("Try it. ")), step.try)] : []),
      ...this.controls.map(({ element }) => element),
      this.answer,
    );
    const next = last
      ? button("finish", t("Finish"), () => this.end("finished"), { className: "primary" })
      : button("next", t("Next ›"), () => this.turn(1), { className: "primary" });
    this.element.replaceChildren(
      make(
        "header",
        {},
        make("p", { className: "note" }, lesson.title),
        closeButton("lesson.close", t("Leave the lesson"), () => this.end("home")),
      ),
      make(
        "div",
        { className: "scrolls", tabIndex: 0 },
        make("h2", {}, step.title),
        ...paragraphs(step.text),
        fault ? make("p", { className: "warning", role: "alert" }, fault) : this.task,
        this.sheet.element,
        make("p", { className: "note for-desk", hidden: !last || !lesson.source }, lesson.source ?? ""),
        make(
          "div",
          { className: "row for-desk" },
          button("link", t("Copy the link"), () => copyText(location.href, t("The link is copied.")), quiet),
          button("present", t("Present"), () => this.services.engine.run("class.present"), quiet),
          button("keep", t("Keep this drawing"), () => this.end("keep"), {
            ...quiet,
            hidden: this.services.engine.get("construction.open"),
          }),
        ),
      ),
      make(
        "footer",
        {},
        button("back", t("‹ Back"), () => this.turn(-1), { disabled: index === 0 }),
        make("span", { className: "note" }, t("{} of {}", index + 1, lesson.steps.length)),
        next,
      ),
    );
    if (focused) next.focus();
  }
}
