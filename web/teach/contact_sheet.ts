// A class's drawings side by side, to project or print.
import type { Engine } from "../core/engine.ts";
import { chooseFiles } from "../files/opening.ts";
import { closeButton, makeDialog, showDialog } from "../page/dialogs.ts";
import { make, makeButton } from "../page/dom.ts";
import { attempt, messageOf, tell } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";

export type Work = string | Uint8Array;

interface Card {
  element: HTMLElement;
  /** None until it has opened. */
  work?: Work;
  order: string;
}

const MOST_CARDS = 200;
const PICTURE_SIDE = 640;

/** Each link in a text, and the same with all that follows it, in case mail has broken it over lines. */
export function linksIn(text: string): Work[][] {
  return text
    .split(/(?:#|%23)(?=fp1(?::|%3A))/i)
    .slice(1)
    .map((rest) => [`#${rest.split(/\s/)[0]}`, `#${rest}`]);
}

async function worksIn(engine: Engine, file: File): Promise<Work[][]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const links = /\.(json|svg|png)$/i.test(file.name) ? [] : linksIn(engine.text(bytes, true));
  return links.length > 1 ? links : [[bytes]];
}

export class ContactSheet {
  private cards: Card[] = [];
  private readonly links = new Set<Work | undefined>();
  private readonly list = make("ul", { className: "cards" });
  private readonly heading = make("input", {
    placeholder: t("Name of the class"),
    ariaLabel: t("Heading"),
    maxLength: 200,
  });
  private readonly empty = make(
    "p",
    { className: "empty" },
    t("Drop the class's files here, or paste their links, one or many at a time. Nothing leaves this computer."),
  );
  private readonly needCards: HTMLButtonElement[] = [];
  private dialog: HTMLDialogElement | undefined;

  /** `present` shows the works as slides, from one of them on. */
  constructor(
    private readonly services: Services,
    private readonly present: (works: Work[], first: number) => void,
  ) {}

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
    const adding = links.map((tries, i) => this.add(t("Link {}", i + 1), tries));
    if (files.length === 0 && links.length === 0) adding.push(this.add(t("The pasted text"), [text]));
    for (const file of files) {
      await attempt(async () => {
        this.services.engine.core.call("checkSize", { bytes: file.size });
        for (const tries of await worksIn(this.services.engine, file)) adding.push(this.add(file.name, tries));
      });
    }
    await Promise.all(adding);
    return true;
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
        count += Number(this.services.engine.core.call("holdsDrawing", {}, { input }));
      }
    }
    return count;
  }

  private build(): HTMLDialogElement {
    const choose = () => chooseFiles({ multiple: true }, (files) => this.takes(files, ""));
    const clear = () => {
      this.cards = [];
      this.links.clear();
      this.arrange();
    };
    this.heading.dataset.widget = "sheet.heading";
    this.needCards.push(
      makeButton("sheet.clear", t("Clear"), clear),
      makeButton("sheet.print", t("Print"), () => window.print()),
      Object.assign(
        makeButton("sheet.present", t("Present one by one"), () => this.show(this.cards[0])),
        { className: "primary" },
      ),
    );
    const add = makeButton("sheet.add", t("Add files…"), choose);
    const bar = make("div", { className: "row" }, this.heading, add, ...this.needCards);
    const dialog = makeDialog("sheet", t("Contact sheet"), bar, this.empty, this.list);
    new ResizeObserver(() => this.fit()).observe(this.list);
    return dialog;
  }

  private show(card: Card | undefined): void {
    const works = this.cards.flatMap(({ work }) => (work ? [work] : []));
    this.dialog?.close();
    this.present(works, Math.max(0, works.indexOf(card?.work ?? "")));
  }

  private async add(name: string, tries: Work[]): Promise<void> {
    if (this.cards.length >= MOST_CARDS)
      return tell(t("A sheet holds {} drawings; the rest were left out.", MOST_CARDS));
    if (typeof tries[1] === "string" && this.links.has(tries[1].trim())) return;
    if (typeof tries[1] === "string") this.links.add(tries[1].trim());
    const card: Card = { element: make("li", {}, make("p", { className: "note" }, t("Drawing…"))), order: "" };
    this.cards.push(card);
    this.arrange();
    const face = await this.face(card, name, tries).catch((error) =>
      make("p", { className: "warning" }, make("b", {}, name), messageOf(error)),
    );
    const remove = () => {
      this.cards = this.cards.filter((other) => other !== card);
      this.links.clear();
      this.arrange();
    };
    card.element.replaceChildren(face, closeButton("sheet.remove", t("Take it off the sheet"), remove));
    this.arrange();
  }

  private async face(card: Card, name: string, [work = "", ...others]: Work[]): Promise<HTMLElement> {
    try {
      const { value, parts } = await this.services.jobs.run("contactCard", { size: PICTURE_SIDE }, work);
      const pixels = new ImageData(new Uint8ClampedArray(parts[0]?.buffer ?? new ArrayBuffer(0)), value.width);
      const picture = make("canvas", { width: pixels.width, height: pixels.height });
      picture.getContext("2d")?.putImageData(pixels, 0, 0);
      // A file's name often says whose it is.
      const author = value.author || (typeof work === "string" ? t("No name") : name);
      Object.assign(card, { work, order: `${author} ${value.title}` });
      const button = makeButton("sheet.card", "", () => this.show(card));
      button.append(picture, make("b", {}, value.title || t("Untitled")), make("span", {}, author));
      return button;
    } catch (error) {
      if (others.length === 0) throw error;
      return this.face(card, name, others);
    }
  }

  private arrange(): void {
    this.cards.sort((a, b) => Number(!a.work) - Number(!b.work) || a.order.localeCompare(b.order));
    this.list.replaceChildren(...this.cards.map(({ element }) => element));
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
