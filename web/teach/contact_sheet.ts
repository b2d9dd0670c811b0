// A class's drawings side by side, to project or print.
import type { Engine } from "../core/engine.ts";
import { chooseFiles } from "../files/opening.ts";
import { closeButton, makeDialog, showDialog } from "../page/dialogs.ts";
import { make, makeButton, showPixels } from "../page/dom.ts";
import { attempt, messageOf, tell } from "../page/messages.ts";
import { catalogueInUse, onLanguage, t } from "../page/words.ts";
import type { Services } from "../services.ts";

export type Work = string | Uint8Array;

interface Card {
  element: HTMLElement;
  /** What its element is to hold from the next arrangement on. */
  face?: HTMLElement[];
  /** None until it has opened. */
  work?: Work;
  order: string;
  /** The same for the same drawing, or for the same broken link. */
  key?: string;
}

const MOST_CARDS = 200;
const PICTURE_SIDE = 640;
const PAUSE_MS_PER_CARD = 5;

/** Something that may be a drawing: what to call it if it is none, and the ways to read it. */
interface Entry {
  name: string;
  tries: Work[];
}

/** Each link in a text, and the same with all that follows it, in case mail has broken it over lines. */
export function linksIn(text: string): Entry[] {
  const parts = text.split(/(?:#|%23)(?=fp1(?::|%3A))/i);
  return parts.slice(1).map((rest, i) => {
    const [code = ""] = rest.split(/\s/, 1);
    // The words before a link mostly say whose it is.
    const before = (parts[i] ?? "")
      .slice(-400)
      .split(/\s+/)
      .slice(i > 0 ? 1 : 0, -1);
    const words = before
      .filter((word) => word.length < 40)
      .slice(-6)
      .join(" ")
      .trim();
    const name = words ? t('The link after "{}"', words) : t('The link that ends in "{}"', code.slice(-10));
    return { name, tries: [`#${code}`, `#${rest}`] };
  });
}

async function worksIn(engine: Engine, file: File): Promise<Entry[]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const links = /\.(json|svg|png)$/i.test(file.name) ? [] : linksIn(engine.text(bytes, true));
  return links.length > 1 ? links : [{ name: file.name, tries: [bytes] }];
}

function generatorPicture(path: string): Element {
  const [picture, line] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  picture?.setAttribute("viewBox", "0 0 100 100");
  line?.setAttribute("d", path);
  picture?.append(line ?? "");
  return make("i", { className: "generator", role: "img", ariaLabel: t("The curve's shape") }, picture ?? "");
}

/** By author, in counting order. What has not opened comes last. */
function orderOfCards(): (a: Card, b: Card) => number {
  const { compare } = new Intl.Collator(catalogueInUse()?.language, { numeric: true });
  return (a, b) => Number(!a.work) - Number(!b.work) || compare(a.order, b.order);
}

export class ContactSheet {
  private cards: Card[] = [];
  private order = orderOfCards();
  /** Pending while there are changes that do not show yet. */
  private timer: number | undefined;
  private readonly list = make("ul", { className: "cards with-generators" });
  private readonly heading = make("input", { maxLength: 200, dir: "auto", onpaste: (event) => this.pasted(event) });
  private readonly empty = make("p", { className: "empty" });
  private readonly generators = make("label", { className: "switch" });
  private needCards: HTMLButtonElement[] = [];
  private dialog: HTMLDialogElement | undefined;

  /** `present` shows the works as slides, from one of them on. */
  constructor(
    private readonly services: Services,
    private readonly present: (works: Work[], first: number) => void,
  ) {
    new ResizeObserver(() => this.fit()).observe(this.list);
    onLanguage(() => {
      const { isOpen } = this;
      this.dialog = undefined;
      this.order = orderOfCards();
      if (isOpen) this.open();
    });
  }

  get isOpen(): boolean {
    return this.dialog?.open ?? false;
  }

  open(): void {
    this.dialog ??= this.build();
    showDialog(this.dialog);
    this.arrange();
  }

  /** Takes what was dropped or pasted, if the sheet is open or that is several drawings. */
  async takes(files: File[], text: string): Promise<boolean> {
    const links = files.length === 0 ? linksIn(text) : [];
    if (!this.isOpen && links.length < 2 && (await this.countDrawings(files)) < 2) return false;
    this.open();
    const adding = links.map((link) => this.add(link));
    if (files.length === 0 && links.length === 0) adding.push(this.add({ name: t("The pasted text"), tries: [text] }));
    for (const file of files) {
      await attempt(async () => {
        this.services.engine.core.call("checkSize", { bytes: file.size });
        for (const entry of await worksIn(this.services.engine, file)) adding.push(this.add(entry));
      });
    }
    await Promise.all(adding);
    this.arrange();
    return true;
  }

  /** Links are for the sheet, wherever the focus is. */
  private pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (linksIn(text).length === 0) return;
    event.preventDefault();
    void attempt(() => this.takes([], text));
  }

  private async countDrawings(files: File[]): Promise<number> {
    let count = 0;
    for (const file of files) {
      if (count > 1 || file.size > 64e6) continue;
      if (/\.json$/i.test(file.name)) count++;
      else if (/\.(txt|url|webloc|csv)$/i.test(file.name))
        count += linksIn(this.services.engine.text(new Uint8Array(await file.arrayBuffer()), true)).length;
      else if (files.length > 1 && /\.(svg|png)$/i.test(file.name)) {
        const input = new Uint8Array(await file.arrayBuffer());
        count += Number(this.services.engine.core.call("identify", {}, { input }) === "carrier");
      }
    }
    return count;
  }

  private build(): HTMLDialogElement {
    const choose = () => chooseFiles({ multiple: true }, (files) => this.takes(files, ""));
    const clear = () => {
      this.cards = [];
      this.arrange();
    };
    this.heading.dataset.widget = "sheet.heading";
    Object.assign(this.heading, { placeholder: t("Name of the class"), ariaLabel: t("Heading") });
    this.empty.textContent = t(
      "Drop the class's files here, or paste their links, one or many at a time. Nothing leaves this computer.",
    );
    const { classList } = this.list;
    const box = make("input", { type: "checkbox", checked: classList.contains("with-generators") });
    box.onchange = () => classList.toggle("with-generators", box.checked);
    box.dataset.widget = "sheet.generators";
    this.generators.replaceChildren(box, t("Their own curves"));
    this.needCards = [
      makeButton("sheet.clear", t("Clear"), clear),
      makeButton("sheet.print", t("Print"), () => window.print()),
      Object.assign(
        makeButton("sheet.present", t("Present one by one"), () => this.show(this.cards[0])),
        { className: "primary" },
      ),
    ];
    const add = makeButton("sheet.add", t("Add files…"), choose);
    const bar = make("div", { className: "row" }, this.heading, this.generators, add, ...this.needCards);
    return makeDialog("sheet", t("Contact sheet"), bar, this.empty, this.list);
  }

  private show(card: Card | undefined): void {
    const works = this.cards.flatMap(({ work }) => (work ? [work] : []));
    this.dialog?.close();
    this.present(works, Math.max(0, works.indexOf(card?.work ?? "")));
  }

  private async add({ name, tries }: Entry): Promise<void> {
    if (this.cards.length >= MOST_CARDS)
      return tell(t("A sheet holds {} drawings; the rest were left out.", MOST_CARDS));

    const card: Card = { element: make("li", {}, make("p", { className: "note" }, t("Drawing…"))), order: "" };
    this.cards.push(card);
    this.arrangeSoon();
    const face = await this.face(card, name, tries).catch((error) =>
      make("p", { className: "warning" }, make("b", {}, name), messageOf(error)),
    );
    const drop = () => {
      this.cards = this.cards.filter((other) => other !== card);
    };
    const remove = () => {
      const neighbour = card.element.nextElementSibling ?? card.element.previousElementSibling;
      drop();
      this.arrange();
      (neighbour?.querySelector("button") ?? this.heading).focus();
    };
    if (typeof tries[0] === "string") card.key ??= tries[0];
    if (card.key && this.cards.some((other) => other !== card && other.key === card.key)) {
      tell(t("A drawing that came twice is shown once."));
      drop();
    }
    card.face = [face, closeButton("sheet.remove", t("Take it off the sheet"), remove)];
    this.arrangeSoon();
  }

  private async face(card: Card, name: string, [work = "", ...others]: Work[]): Promise<HTMLElement> {
    try {
      const { value, parts } = await this.services.jobs.run("contactCard", { size: PICTURE_SIDE }, work);
      const picture = make("canvas");
      showPixels(picture, parts, value.width);
      // A file's name often says whose it is.
      const author = value.author || (typeof work === "string" ? t("No name") : name);
      Object.assign(card, { work, order: `${author} ${value.title}`, key: `${value.key} ${author}` });
      const button = makeButton("sheet.card", "", () => this.show(card));
      button.append(picture, make("b", {}, value.title || t("Untitled")), make("span", {}, author));
      if (value.generator) button.append(generatorPicture(value.generator));
      return button;
    } catch (error) {
      if (others.length === 0) throw error;
      return this.face(card, name, others);
    }
  }

  /** Laying out and painting the sheet costs as much as it has cards, so a large one waits longer between two times. */
  private arrangeSoon(): void {
    this.timer ??= window.setTimeout(() => this.arrange(), PAUSE_MS_PER_CARD * this.cards.length);
  }

  private arrange(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const { element, face } of this.cards) if (face && !face[0]?.parentNode) element.replaceChildren(...face);
    const wanted = new Set<Element>(this.cards.sort(this.order).map(({ element }) => element));
    for (const element of [...this.list.children]) if (!wanted.has(element)) element.remove();
    const focused = document.activeElement;
    let next = this.list.firstElementChild;
    for (const element of wanted) {
      if (element === next) next = element.nextElementSibling;
      else this.list.insertBefore(element, next);
    }
    if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus();
    this.generators.hidden = !this.list.querySelector(".generator");
    this.empty.hidden = this.cards.length > 0;
    this.list.hidden = this.cards.length === 0;
    for (const button of this.needCards) button.disabled = this.cards.length === 0;
    this.fit();
  }

  /** The pictures are as large as lets the whole class show at once. */
  private fit(): void {
    const { clientWidth, clientHeight } = this.list;
    const [gap, caption, least] = [14, 46, 110];
    const side = (columns: number) => (clientWidth + gap) / columns - gap;
    const height = (columns: number) => Math.ceil(this.cards.length / columns) * (side(columns) + caption + gap) - gap;
    let columns = 1;
    while (height(columns) > clientHeight && side(columns + 1) >= least) columns++;
    this.list.style.setProperty("--columns", `${columns}`);
    this.list.style.setProperty("--printed", `${this.cards.length > 12 ? 4 : 3}`);
  }
}
