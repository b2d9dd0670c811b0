// The construction view's figures and grammar. src/features/construction/construction_facts.cpp works them out.
import type { Engine } from "../core/engine.ts";
import { make } from "../page/dom.ts";
import { messageOf } from "../page/messages.ts";
import { t } from "../page/words.ts";
import { setText } from "./controls.ts";

export type Facts = NonNullable<Calls["construction"]["reply"]>;
type Grammar = Calls["grammar"]["reply"];

const MOST_WORDS = 60;
const MOST_ROWS = 17;

function legend({ rows, size, published }: Grammar): string {
  const has = (pattern: RegExp) => rows.some(({ words }) => words.some((word) => pattern.test(word)));
  return [
    t("FD is a step forward; RT and LT turn right and left, in degrees."),
    t("Each level replaces all the letters at once."),
    has(/′/) ? t("A′ is A with left and right swapped.") : "",
    size === "1" ? "" : t("Each replacement is {} times the size.", { english: size, value: Number(size) }),
    published ? t("After Vladimir Batagelj.") : "",
  ].join(" ");
}

/** The figures, and under the turtle's topic the grammar, with the command in hand marked. */
export class FactSheet {
  private readonly figures = make("dl", { className: "figures" });
  private readonly grammar = make("div", { className: "grammar" });
  readonly element = make("div", { className: "facts" }, this.figures, this.grammar);
  private words: HTMLElement[][] = [];
  private marked: HTMLElement | undefined;
  private curve = "";

  constructor(private readonly engine: Engine) {}

  show(facts: Facts): void {
    const { turtle } = facts;
    const figures: Facts["figures"] = turtle
      ? [
          [t("Command"), t("{} of {}", turtle.done, turtle.steps)],
          [turtle.mirrored ? t("Now, mirrored") : t("Now"), turtle.command ?? t("Ready")],
        ]
      : facts.figures;
    if (this.figures.children.length !== figures.length)
      this.figures.replaceChildren(...figures.map(() => make("div", {}, make("dt"), make("dd"))));
    const cells = this.figures.querySelectorAll<HTMLElement>("dt, dd");
    for (const [i, text] of figures.flat().entries()) setText(cells[i] ?? this.figures, text);

    this.grammar.hidden = facts.topic !== "turtle";
    if (this.grammar.hidden) return;
    if (this.curve !== facts.curve) this.listGrammar();
    this.curve = facts.curve;
    const now = this.words[turtle?.row ?? -1]?.[turtle?.word ?? -1];
    if (now === this.marked) return;
    this.marked?.classList.remove("now");
    now?.classList.add("now");
    this.marked = now;
  }

  private listGrammar(): void {
    try {
      const grammar = this.engine.core.call("grammar");
      const rows = grammar.rows.slice(0, MOST_ROWS);
      this.words = rows.map(({ words }) =>
        words.slice(0, MOST_WORDS).map((word) => make(/^(FD|RT|LT|PU)/.test(word) ? "span" : "b", {}, word)),
      );
      const lines = rows.flatMap(({ name, last, words }, i) => [
        make("span", { className: "name" }, last ? t("level 0") : `${name} →`),
        make("p", {}, ...(this.words[i] ?? []), words.length > MOST_WORDS ? "…" : "", words.length ? "" : t("nothing")),
      ]);
      const more = grammar.rows.length > MOST_ROWS ? t("The Logo program has the other letters. ") : "";
      this.grammar.replaceChildren(
        make("div", { className: "rules" }, ...lines),
        make("p", { className: "note" }, more + legend(grammar)),
      );
    } catch (error) {
      this.words = [];
      this.grammar.replaceChildren(make("p", { className: "warning" }, messageOf(error)));
    }
  }
}
