// The construction view's panel.
import type { Engine } from "../core/engine.ts";
import { closeButton } from "../page/dialogs.ts";
import { make } from "../page/dom.ts";
import { t } from "../page/words.ts";
import { FactSheet, type Facts } from "./construction_facts.ts";
import { type Control, type ControlSpec, makeControl, setText } from "./controls.ts";

const topics = () => ({ levels: t("Levels"), time: t("Time t"), interval: t("Locality"), turtle: t("Turtle") });

const help = (): Record<Facts["topic"], string> => ({
  levels: t("Level 1 is the generator. Each level puts a small copy of it in every cell."),
  time: t(
    "The curve is a function f of a time t from 0 to 1. The shade is what it has filled so far. Point at it to read t there, and click to go there.",
  ),
  interval: t(
    "An interval of t fills one part of the plane. A curve has good locality if that part stays compact wherever you slide it.",
  ),
  turtle: "",
  particle: t("A charged particle in a magnetic field."),
});

const keys = (): Record<Facts["topic"], string> => ({
  levels: t("← → level"),
  time: t("← → t   ↑ ↓ level"),
  interval: t("← → slide   ↑ ↓ level"),
  turtle: t("← → command   ↑ ↓ level"),
  particle: t("← → time"),
});

function slidersFor({ topic, deepest, turtle }: Facts): ControlSpec[] {
  const whole = topic === "turtle";
  const level = { setting: "construction.level", label: t("Level"), min: 0, max: deepest, step: whole ? 1 : 0.01 };
  const time = { setting: "construction.t", label: "t", min: 0, max: 1, step: 0.001 };
  const span = { setting: "construction.span", label: t("Length"), min: 0.001, max: 0.5, step: 0.001 };
  const step = { setting: "construction.step", label: t("Command"), min: 0, max: turtle?.steps ?? 0, step: 1 };
  if (topic === "levels") return [level];
  if (topic === "turtle") return turtle ? [level, step] : [];
  return topic === "interval" ? [{ ...time, label: t("From t") }, span, level] : [time, level];
}

const switches = (): ControlSpec[] => [
  { setting: "construction.arrows", label: t("Arrows") },
  { setting: "construction.numbers", label: t("Order of visit") },
  { setting: "construction.types", label: t("Types") },
  { setting: "construction.parent", label: t("Level before") },
  { setting: "construction.rounded", label: t("Round corners") },
];

export class ConstructionPanel {
  readonly element = make("section", { className: "construction", ariaLabel: t("How the curve is built") });
  private readonly sheet: FactSheet;
  private readonly level = make("p", { className: "level for-presenting" });
  private controls: Control[] = [];
  private play: HTMLElement = make("button");
  private built = "";

  constructor(private readonly engine: Engine) {
    this.sheet = new FactSheet(engine);
  }

  show(facts: Facts): void {
    const shape = JSON.stringify([facts.curve, facts.topic, facts.deepest, facts.turtle?.steps]);
    if (shape !== this.built) this.build(facts);
    this.built = shape;
    for (const control of this.controls) control.refresh();
    setText(this.play, facts.playing ? t("Pause") : t("Play"));
    this.level.ariaLive = facts.playing ? "off" : "polite";
    setText(this.level, t("Level {}", Number(facts.level.toFixed(1))));
    this.sheet.show(facts);
  }

  private build(facts: Facts): void {
    const { engine } = this;
    // A slider that is being dragged must stay in the page.
    const steps = this.element.querySelector<HTMLInputElement>('[data-widget="construction.step"]');
    if (steps && facts.turtle && this.built.startsWith(JSON.stringify([facts.curve, facts.topic]).slice(0, -1))) {
      steps.max = `${facts.turtle.steps}`;
      return;
    }
    const focused = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.widget : undefined;
    this.controls = [];
    const control = (spec: ControlSpec) => {
      const made = makeControl(engine, spec);
      this.controls.push(made);
      return made.element;
    };
    const button = (command: string, label: string) => control({ command, label });
    const row = (className: string, ...children: HTMLElement[]) => make("div", { className }, ...children);
    const mark = (className: string, text: string) => make("span", { className }, text);
    const levels = facts.topic === "levels";
    this.play = Object.assign(button("construction.play", t("Play")), { className: "primary" });
    const close = closeButton("construction.close", t("Back to the drawing"), () => engine.run("construction.toggle"));

    this.element.replaceChildren(
      make("header", {}, make("h2", {}, facts.title), close),
      make("p", { className: "note credit" }, facts.note),
      control({ setting: "construction.topic", label: t("Topic"), options: topics() }),
      make("p", { className: "for-desk" }, help()[facts.topic]),
      row("sliders for-desk", ...slidersFor(facts).map(control)),
      row(
        "row transport",
        button("construction.previous", t("‹ Back")),
        this.play,
        button("construction.next", t("Next ›")),
      ),
      this.level,
      this.sheet.element,
    );
    if (levels) {
      this.element.append(
        make("p", { className: "note" }, `${facts.similarity} ${t("Lengths count the first cell as 1.")}`),
        row("key", mark("forward", t("forward")), mark("backward", t("backward")), mark("parent", t("level before"))),
        row("switches for-desk", ...switches().map(control)),
      );
    }
    this.element.append(
      make("p", { className: "note keys" }, `${keys()[facts.topic]}   ${t("Enter\u00a0plays   Esc\u00a0leaves")}`),
      row(
        "row actions for-desk",
        button("layer.choose-curve", t("Other curve…")),
        button("construction.logo", t("Save as Logo")),
        button("class.present", t("Present")),
      ),
    );
    this.element.querySelector<HTMLElement>(`[data-widget="${focused}"]`)?.focus();
  }
}
