// The Examples and Lessons dialogs.
import { assetUrl, loadAsset } from "../core/assets.ts";
import { makeDialog, removeDialog, showDialog } from "../page/dialogs.ts";
import { make, makeButton } from "../page/dom.ts";
import { attempt } from "../page/messages.ts";
import { onLanguage, t } from "../page/words.ts";

/** An entry of assets/gallery/examples.json or lessons.json. */
export interface Entry {
  name: string;
  title: string;
  note: string;
  /** A file in assets/gallery. */
  picture: string;
  /** An example may name the tool that suits it, and words to show. */
  tool?: string;
  hint?: string;
}

const kinds = () => ({
  examples: {
    heading: t("Examples"),
    note: t("Each opens as a drawing that you can change. A script made them all with FlowPaint's own tools."),
  },
  lessons: {
    heading: t("Lessons"),
    note: t("A lesson leaves your drawing as it is. To run a lesson of your own, open its file."),
  },
});

export class Gallery {
  private dialog: HTMLDialogElement | undefined;

  constructor(
    private readonly kind: "examples" | "lessons",
    private readonly choose: (entry: Entry) => Promise<unknown>,
  ) {
    onLanguage(() => {
      removeDialog(kind);
      this.dialog = undefined;
    });
  }

  async entries(): Promise<Entry[]> {
    return (await loadAsset(`gallery/${this.kind}.json`)).json();
  }

  async open(): Promise<void> {
    const { heading, note } = kinds()[this.kind];
    const cards = this.dialog ? [] : (await this.entries()).map((entry) => this.card(entry));
    this.dialog ??= makeDialog(
      this.kind,
      heading,
      make("ul", { className: "cards" }, ...cards),
      make("p", { className: "note" }, note),
    );
    showDialog(this.dialog);
  }

  private card(entry: Entry): HTMLElement {
    const choose = async () => {
      await this.choose(entry);
      this.dialog?.close();
    };
    const button = makeButton(`${this.kind}.${entry.name}`, "", () => void attempt(choose));
    button.append(
      make("img", { loading: "lazy", alt: "", src: assetUrl(`gallery/${entry.picture}`) }),
      make("b", {}, t(entry.title)),
      make("span", { className: "note" }, t(entry.note)),
    );
    return make("li", {}, button);
  }
}
