// Sliders, switches and buttons for the side panel, each bound to a setting or a command. Lessons are made of
// them, so they act as a script does.
import type { Engine } from "../core/engine.ts";
import { make, makeButton } from "../page/dom.ts";
import { attempt } from "../page/messages.ts";
import { catalogueInUse, t } from "../page/words.ts";

export type ControlSpec = { label: string } & (
  | { command: string; args?: object }
  | { setting: string; min: number; max: number; step: number }
  | { setting: string; options: Record<string, string> }
  | { setting: string }
);

export interface Control {
  element: HTMLElement;
  /** Shows the setting as it now is. */
  refresh(): void;
}

/** All that one drag sets is one undo step. These numbers lie apart from the Share dialog's. */
let group = 1_000_000;

export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A fraction such as 2/7 becomes a number; the core reads anything else. */
function typed(text: string): unknown {
  const [, top, bottom] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? [];
  return Number(bottom) > 0 ? Number(top) / Number(bottom) : text;
}

function slider(engine: Engine, spec: Extract<ControlSpec, { min: number }>): Control {
  const { setting: key, label, min, max, step } = spec;
  const range = make("input", { type: "range", ariaLabel: label, min: `${min}`, max: `${max}`, step: `${step}` });
  const field = make("input", { inputMode: min < 0 ? "text" : "decimal", ariaLabel: t("{}, as a number", label) });
  range.dataset.widget = key;
  field.dataset.widget = `${key}.field`;
  const decimals = Math.min(10, Math.max(0, Math.ceil(-Math.log10(step))));
  const refresh = () => {
    const value = Number(engine.get(key));
    const plain = `${Number(value.toFixed(decimals))}`;
    range.valueAsNumber = value;
    if (document.activeElement !== field) field.value = catalogueInUse() ? t("{}", { english: plain, value }) : plain;
  };
  range.addEventListener("pointerdown", () => group++);
  range.addEventListener("input", () => attempt(() => engine.call("set", { key, value: range.valueAsNumber, group })));
  field.addEventListener("focus", () => field.select());
  field.addEventListener("change", () => {
    const value = typed(field.value);
    field.blur();
    void attempt(() => engine.call("set", { key, value }));
  });
  return { element: make("div", { className: "slider" }, make("span", {}, label), range, field), refresh };
}

function choice(engine: Engine, key: string, label: string, options: Record<string, string>): Control {
  const buttons = Object.entries(options).map(([value, text]) => ({
    value,
    button: makeButton(`${key}=${value}`, text, () => void attempt(() => engine.call("set", { key, value }))),
  }));
  return {
    element: make("div", { className: "choice", role: "group", ariaLabel: label }, ...buttons.map((b) => b.button)),
    refresh() {
      const now = String(engine.get(key));
      for (const { value, button } of buttons) button.ariaPressed = `${value === now}`;
    },
  };
}

function toggle(engine: Engine, key: string, label: string): Control {
  const box = make("input", { type: "checkbox" });
  box.dataset.widget = key;
  box.addEventListener("change", () => attempt(() => engine.call("set", { key, value: box.checked })));
  return {
    element: make("label", { className: "switch" }, box, label),
    refresh() {
      box.checked = engine.get(key) === true;
    },
  };
}

/** `ran` hears of each command that a button has run. */
export function makeControl(engine: Engine, spec: ControlSpec, ran?: (command: string) => void): Control {
  if ("command" in spec) {
    const run = () => {
      engine.call("run", { id: spec.command, args: spec.args });
      ran?.(spec.command);
    };
    return { element: makeButton(spec.command, spec.label, () => void attempt(run)), refresh() {} };
  }
  if ("min" in spec) return slider(engine, spec);
  if ("options" in spec) return choice(engine, spec.setting, spec.label, spec.options);
  return toggle(engine, spec.setting, spec.label);
}
