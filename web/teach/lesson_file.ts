// The lesson format, which docs/teaching.md describes, and lessons as links.
import stripJsonComments from "strip-json-comments";
import { t } from "../page/words.ts";
import type { ControlSpec } from "./controls.ts";

export type Action = { set: Record<string, unknown> } | { run: string; args?: object } | { photo: string };

export type Goal = { command: string } | (({ setting: string } | { stat: string }) & Bounds);

interface Bounds {
  is?: unknown;
  atLeast?: number;
  atMost?: number;
}

export interface Step {
  title: string;
  text: string;
  try?: string;
  answer?: string;
  /** An example's name, a link, or a drawing. Without one the step starts on a new drawing. */
  drawing?: string | object;
  setup?: Action[];
  controls?: ControlSpec[];
  goal?: Goal;
}

export interface Lesson {
  title: string;
  summary?: string;
  source?: string;
  steps: Step[];
}

const FORMAT = "flowpaint-lesson";
const MOST_BYTES = 4_000_000;

// A lesson may come from anyone, so it reaches only its own drawing and the tools that it has borrowed.
const IN_REACH =
  /^(tool|brush|depth|symmetry|tone|layer|page|drawing|view|field|tiling|select|text|colour|photo|ornament|construction|motion|rule|edit\.clear)(\.|$)/;
const OUT_OF_REACH = /save|delete-preset|export|download|logo|panels/;

type Fields = Record<string, unknown>;

/** Each check throws words that name the place. */
class Reader {
  constructor(private readonly stepNumber?: number) {}

  fail(words: string): never {
    throw new Error(
      this.stepNumber
        ? t("This lesson cannot be used: in step {}, {}.", this.stepNumber, words)
        : t("This lesson cannot be used: {}.", words),
    );
  }

  object(value: unknown, what: string): Fields {
    return typeof value === "object" && value && !Array.isArray(value)
      ? (value as Fields)
      : this.fail(t("{} must be an object in braces", what));
  }

  objects(value: unknown, what: string): Fields[] {
    if (!Array.isArray(value ?? [])) this.fail(t('"{}" must be a list', what));
    return ((value ?? []) as unknown[]).map((item) => this.object(item, t('each of "{}"', what)));
  }

  typed(type: "string" | "number", fields: Fields, needed: string[], optional: string[] = []): void {
    for (const name of [...needed, ...optional.filter((each) => each in fields)])
      if (typeof fields[name] !== type)
        this.fail(type === "string" ? t('"{}" must be text', name) : t('"{}" must be a number', name));
  }

  inReach(name: unknown): void {
    if (typeof name !== "string" || !IN_REACH.test(name) || OUT_OF_REACH.test(name))
      this.fail(
        t("a lesson cannot use {}", JSON.stringify(name)?.slice(0, 60) ?? t("an entry without a setting or a command")),
      );
  }

  control(control: Fields): void {
    this.typed("string", control, ["label"]);
    this.inReach("command" in control ? control.command : control.setting);
    if ("min" in control || "max" in control) this.typed("number", control, ["min", "max", "step"]);
    if ("min" in control && !(Number(control.step) > 0)) this.fail(t('"step" must be more than 0'));
    const options = "options" in control ? this.object(control.options, '"options"') : {};
    this.typed("string", options, Object.keys(options));
  }

  step(step: Fields): void {
    this.typed("string", step, ["title", "text"], ["try", "answer"]);
    if ("drawing" in step && typeof step.drawing !== "string") this.object(step.drawing, '"drawing"');
    for (const action of this.objects(step.setup, "setup")) {
      if ("set" in action) for (const key of Object.keys(this.object(action.set, '"set"'))) this.inReach(key);
      else if ("photo" in action) this.typed("string", action, ["photo"]);
      else this.inReach(action.run);
    }
    for (const control of this.objects(step.controls, "controls")) this.control(control);
    if (!("goal" in step)) return;
    const goal = this.object(step.goal, '"goal"');
    this.typed("string", goal, [["command", "stat"].find((name) => name in goal) ?? "setting"]);
    this.typed("number", goal, [], ["atLeast", "atMost"]);
  }
}

export function readLesson(text: string): Lesson {
  const reader: Reader = new Reader();
  if (text.length > MOST_BYTES) reader.fail(t("it is larger than 4 MB"));
  let parsed: unknown;
  try {
    // Chat apps fence what is pasted into them as code.
    parsed = JSON.parse(stripJsonComments(text.trim().replace(/^```\w*(.*)```$/s, "$1")));
  } catch (error) {
    reader.fail(t("it is not valid JSON ({})", Object(error).message));
  }
  const lesson = reader.object(parsed, t("it"));
  if (lesson.format !== FORMAT || lesson.version !== 1)
    reader.fail(t('it needs "format": "{}" and "version": 1', FORMAT));
  reader.typed("string", lesson, ["title"], ["summary", "source"]);
  const steps = reader.objects(lesson.steps, "steps");
  if (steps.length === 0) reader.fail(t("it has no steps"));
  for (const [i, step] of steps.entries()) new Reader(i + 1).step(step);
  return lesson as unknown as Lesson;
}

/** The words of the lessons that come with FlowPaint are in the catalogues. */
export function translated<Part>(part: Part): Part {
  if (Array.isArray(part)) return part.map(translated) as Part;
  const entries = Object.entries(part as Fields).map(([key, value]) => {
    if (key === "steps" || key === "controls") return [key, translated(value)];
    if (key === "options")
      return [key, Object.fromEntries(Object.entries(value as Fields).map(([name, label]) => [name, t(`${label}`)]))];
    return [key, /^(title|source|text|try|answer|label)$/.test(key) && typeof value === "string" ? t(value) : value];
  });
  return Object.fromEntries(entries);
}

/** What stands for a teacher's own lesson in a link. The dot tells it from a built-in one's name. */
export async function packLesson(lesson: Lesson): Promise<string> {
  const packed = new Blob([JSON.stringify(lesson)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `1.${code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function unpackLesson(code: string): Promise<Lesson> {
  let text = "";
  try {
    const plain = atob(code.slice(2).replaceAll("-", "+").replaceAll("_", "/"));
    const reader = new Blob([Uint8Array.from(plain, (character) => character.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(new TextDecoderStream())
      .getReader();
    for (let part = await reader.read(); !part.done && text.length <= MOST_BYTES; part = await reader.read())
      text += part.value;
  } catch {
    throw new Error(
      t("This lesson's link was cut short or altered. Ask for the link again, or for the lesson as a file."),
    );
  }
  return readLesson(text);
}
