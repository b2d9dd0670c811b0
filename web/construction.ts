// The construction view's panel.
import { FactSheet, type Facts } from "./construction_facts.ts";
import { type Control, type ControlSpec, makeControl, setText } from "./controls.ts";
import { closeButton } from "./dialogs.ts";
import { make } from "./dom.ts";
import type { Engine } from "./engine.ts";

const TOPICS = { levels: "Levels", time: "Time t", interval: "Locality", turtle: "Turtle" };

const HELP: Record<Facts["topic"], string> = {
  levels: "Level 1 is the generator. Each level puts a small copy of it in every cell.",
  time: "The curve is a function f of a time t from 0 to 1. The shade is what it has filled so far. Point at it to read t there, and click to go there.",
  interval:
    "An interval of t fills one part of the plane. A curve has good locality if that part stays compact wherever you slide it.",
  turtle: "",
  particle: "A charged particle in a magnetic field.",
};

const KEYS: Record<Facts["topic"], string> = {
  levels: "← → level",
  time: "← → t   ↑ ↓ level",
  interval: "← → slide   ↑ ↓ level",
  turtle: "← → command   ↑ ↓ level",
  particle: "← → time",
};

function slidersFor({ topic, deepest, turtle }: Facts): ControlSpec[] {
  const whole = topic === "turtle";
  const level = { setting: "construction.level", label: "Level", min: 0, max: deepest, step: whole ? 1 : 0.01 };
  const t = { setting: "construction.t", label: "t", min: 0, max: 1, step: 0.001 };
  const span = { setting: "construction.span", label: "Length", min: 0.001, max: 0.5, step: 0.001 };
  const step = { setting: "construction.step", label: "Command", min: 0, max: turtle?.steps ?? 0, step: 1 };
  if (topic === "levels") return [level];
  if (topic === "turtle") return turtle ? [level, step] : [];
  return topic === "interval" ? [{ ...t, label: "From t" }, span, level] : [t, level];
}

const SWITCHES: ControlSpec[] = [
  { setting: "construction.arrows", label: "Arrows" },
  { setting: "construction.numbers", label: "Order of visit" },
  { setting: "construction.types", label: "Types" },
  { setting: "construction.parent", label: "Level before" },
  { setting: "construction.rounded", label: "Round corners" },
];

export class ConstructionPanel {
  readonly element = make("section", { className: "construction", ariaLabel: "How the curve is built" });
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
    setText(this.play, facts.playing ? "Pause" : "Play");
    setText(this.level, `Level ${Number(facts.level.toFixed(1))}`);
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
    this.play = Object.assign(button("construction.play", "Play"), { className: "primary" });
    const close = closeButton("construction.close", "Back to the drawing", () => engine.run("construction.toggle"));

    this.element.replaceChildren(
      make("header", {}, make("h2", {}, facts.title), close),
      make("p", { className: "note credit" }, facts.note),
      control({ setting: "construction.topic", label: "Topic", options: TOPICS }),
      make("p", { className: "for-desk" }, HELP[facts.topic]),
      row("sliders for-desk", ...slidersFor(facts).map(control)),
      row("row transport", button("construction.previous", "‹ Back"), this.play, button("construction.next", "Next ›")),
      this.level,
      this.sheet.element,
    );
    if (levels) {
      this.element.append(
        make("p", { className: "note" }, `${facts.similarity} Lengths count the first cell as 1.`),
        row("key", mark("forward", "forward"), mark("backward", "backward"), mark("parent", "level before")),
        row("switches for-desk", ...SWITCHES.map(control)),
      );
    }
    this.element.append(
      make("p", { className: "note keys" }, `${KEYS[facts.topic]}   Enter\u00a0plays   Esc\u00a0leaves`),
      row(
        "row actions for-desk",
        button("layer.choose-curve", "Other curve…"),
        button("construction.logo", "Save as Logo"),
        button("class.present", "Present"),
      ),
    );
    this.element.querySelector<HTMLElement>(`[data-widget="${focused}"]`)?.focus();
  }
}
