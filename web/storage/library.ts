// The My drawings dialog, with its two further pages: a drawing's versions, and the bin.
import { wellFormed } from "../core/core.ts";
import { download } from "../files/download.ts";
import { showDialog } from "../page/dialogs.ts";
import { byId, dialogById, make, makeButton, showPixels } from "../page/dom.ts";
import { attempt, messageOf } from "../page/messages.ts";
import { catalogueInUse, t } from "../page/words.ts";
import type { Services } from "../services.ts";
import { Faces } from "./faces.ts";
import { type Content, type Reason, type Saved, sameKeys, type Version } from "./records.ts";
import { BIN_DAYS, type Loaded, type Store } from "./store.ts";
import { MOST_VERSION_BYTES, MOST_VERSIONS } from "./versions.ts";

const reasons = (): Record<Reason, string> => ({
  visit: t("End of a visit"),
  restore: t("Before a restore"),
  change: t("Before a large change"),
  time: t("While you worked"),
});

interface Titled {
  saved: Saved;
  title: string;
}

interface Page {
  heading: string;
  cards: HTMLElement[];
  /** Shown in place of no cards. */
  empty?: string;
  note: string;
  buttons: HTMLElement[];
}

function dateOf(time: number, timeStyle: "short" | "medium" = "short"): string {
  return time ? new Date(time).toLocaleString(catalogueInUse()?.language, { dateStyle: "medium", timeStyle }) : "";
}

function button(name: string, label: string, action: () => unknown): HTMLButtonElement {
  return makeButton(name, label, () => void attempt(action));
}

function makeCard(thumbnail: HTMLElement, title: HTMLElement, note: string, ...buttons: HTMLElement[]): HTMLElement {
  thumbnail.className = "thumbnail";
  const row = make("div", { className: "row" }, ...buttons);
  return make("li", { className: "card" }, thumbnail, title, make("p", { className: "note" }, note), row);
}

export class LibraryDialog {
  private readonly dialog = dialogById("library");
  private readonly faces: Faces;

  constructor(
    private readonly services: Services,
    private readonly store: Store,
  ) {
    this.faces = new Faces(store, byId("library-list", HTMLElement));
    this.dialog.addEventListener("close", () => {
      if (this.dialog.open) return;
      this.faces.stop();
      byId("library-list", HTMLElement).replaceChildren();
    });
    // The second click of a double click would land on whatever the first has brought under the pointer.
    this.dialog.addEventListener(
      "click",
      (event) => event.detail > 1 && (event.target as Element).closest("button") && event.stopPropagation(),
      { capture: true },
    );
  }

  async open(): Promise<void> {
    await this.services.autosave.recover();
    await this.showDrawings();
    showDialog(this.dialog);
  }

  private async list(): Promise<Saved[]> {
    await this.services.autosave.flush();
    return this.store.list().catch(() => {
      throw new Error(t("This browser's storage is blocked, so it keeps no drawings. Use File > Save and Open."));
    });
  }

  private show({ heading, cards, empty = "", note, buttons }: Page): void {
    byId("library-heading", HTMLElement).textContent = heading;
    byId("library-list", HTMLElement).replaceChildren(...cards);
    byId("library-list", HTMLElement).scrollTop = 0;
    Object.assign(byId("library-empty", HTMLElement), { hidden: cards.length > 0, textContent: empty });
    byId("library-note", HTMLElement).textContent = note;
    byId("library-buttons", HTMLElement).replaceChildren(...buttons);
    if (this.dialog.open && !this.dialog.contains(document.activeElement)) buttons.at(-1)?.focus();
  }

  private async showDrawings(): Promise<void> {
    const all = (await this.list()).filter(({ deleted }) => !deleted);
    this.show({
      heading: t("My drawings"),
      cards: (await this.titled(all)).map((each, index) => this.drawingCard(each, `library.${index}`)),
      empty: t("Nothing here yet. What you paint is kept here as you go."),
      note: t(
        "These are kept in this browser only. A guest or private profile forgets them when it closes, and any browser may clear them. Use File > Save for the ones that you want to keep.",
      ),
      buttons: [button("library.bin", t("Bin"), () => this.showBin())],
    });
  }

  private async showVersions(id: string, title: string): Promise<void> {
    const { saved } = await this.load(id);
    const versions = (await this.store.versions(id)).filter(({ keys }) => !sameKeys(keys, saved.keys));
    const now = makeCard(this.thumbnail(saved), make("b", {}, t("Now")), dateOf(saved.modified, "medium"));
    now.classList.add("current");
    this.show({
      heading: t("Versions of {}", title || t("Untitled")),
      cards: [now, ...versions.map((version, index) => this.versionCard(saved, version, `library.version.${index}`))],
      note: [
        versions.length > 0
          ? t("Restoring a version keeps the present one too.")
          : t("There is no earlier version yet."),
        t("A version is kept from each visit, before a change of most of the picture, and every five minutes of work."),
        t("Past {} versions or {} MB, they are thinned out.", MOST_VERSIONS, MOST_VERSION_BYTES / 1e6),
      ].join(" "),
      buttons: [this.backButton()],
    });
  }

  private async showBin(): Promise<void> {
    const all = (await this.list())
      .filter(({ deleted }) => deleted)
      .sort((a, b) => (b.deleted ?? 0) - (a.deleted ?? 0));
    const destroy = async () => {
      for (const { id } of all) {
        await this.store.destroy(id);
        this.services.autosave.forget(id);
      }
      await this.showBin();
    };
    const empty = button("library.empty-bin", t("Empty the bin…"), () => {
      const question =
        all.length === 1
          ? t("Delete this drawing and its versions for good? That cannot be undone.")
          : t("Delete these {} drawings and their versions for good? That cannot be undone.", all.length);
      byId("library-note", HTMLElement).replaceChildren(make("strong", {}, question));
      // Where the pointer is, the harmless button comes.
      const keep = button("library.keep-bin", t("No, keep"), () => this.showBin());
      const confirm = Object.assign(button("library.destroy", t("Delete for good"), destroy), { className: "danger" });
      byId("library-buttons", HTMLElement).replaceChildren(confirm, keep);
      keep.focus();
    });
    this.show({
      heading: t("Bin"),
      cards: (await this.titled(all)).map((each, index) => this.binCard(each, `library.bin.${index}`)),
      empty: t("The bin is empty."),
      note: t("A deleted drawing stays here for {} days, with its versions.", BIN_DAYS),
      buttons: [this.backButton(), ...(all.length > 0 ? [empty] : [])],
    });
  }

  private backButton(): HTMLElement {
    return button("library.back", t("Back to My drawings"), () => this.showDrawings());
  }

  /** Fills `frame` with a picture once it is in or near view. `failed` hears if the drawing cannot be opened. */
  private thumbnail(saved: Saved, version?: Content, frame: HTMLElement = make("div"), failed = () => {}): HTMLElement {
    const picture = make("canvas", { width: 1, height: 1 });
    frame.append(picture);
    this.faces.of(saved, version, frame).then(
      (face) => showPixels(picture, face),
      (error) => {
        frame.replaceChildren(make("p", { className: "note" }, messageOf(error)));
        failed();
      },
    );
    return frame;
  }

  private async titled(all: Saved[]): Promise<Titled[]> {
    return Promise.all(all.map(async (saved) => ({ saved, title: await this.store.title(saved) })));
  }

  private drawingCard({ saved, title: value }: Titled, name: string): HTMLElement {
    const { id } = saved;
    const title = make("input", {
      value,
      placeholder: t("Untitled"),
      ariaLabel: t("Title"),
      title: t("Rename"),
      maxLength: 200,
    });
    title.dataset.widget = `${name}.title`;
    title.addEventListener("change", () => attempt(() => this.rename(id, wellFormed(title.value))));
    const open = button(`${name}.open`, "", () => this.choose(id));
    const duplicate = button(`${name}.duplicate`, t("Duplicate"), async () => {
      await this.load(id);
      await this.store.duplicate(id, t("{} (copy)", wellFormed(title.value) || t("Untitled")));
      await this.showDrawings();
    });
    open.ariaLabel = t("Open {}", value || t("Untitled"));
    this.thumbnail(saved, undefined, open, () => {
      Object.assign(title, { value: "", placeholder: t("Cannot be opened"), disabled: true });
      const save = async () => download("recovered drawing", "json", [(await this.load(id)).text]);
      duplicate.replaceWith(button(`${name}.download`, t("Download"), save));
    });
    const card: HTMLElement = makeCard(
      open,
      title,
      dateOf(saved.modified),
      button(`${name}.versions`, t("Versions"), () => this.showVersions(id, title.value)),
      duplicate,
      button(`${name}.delete`, t("Delete"), () => this.delete(id, card, name)),
    );
    card.classList.toggle("current", id === this.services.autosave.currentId);
    return card;
  }

  private versionCard(saved: Saved, version: Version, name: string): HTMLElement {
    const when = dateOf(version.modified, "medium");
    const restore = button(`${name}.restore`, t("Restore"), async () => {
      this.services.autosave.open(await this.load(saved.id, version), { replacing: "restore" });
      this.dialog.close();
    });
    restore.ariaLabel = t("Restore the version of {}", when);
    return makeCard(this.thumbnail(saved, version), make("b", {}, reasons()[version.why]), when, restore);
  }

  private binCard({ saved, title }: Titled, name: string): HTMLElement {
    const back = button(`${name}.put-back`, t("Put back"), async () => {
      await this.store.mark(saved.id, { deleted: undefined });
      await this.showBin();
    });
    return makeCard(
      this.thumbnail(saved),
      make("b", {}, title || t("Untitled")),
      t(
        "Deleted {}",
        new Date(saved.deleted ?? 0).toLocaleDateString(catalogueInUse()?.language, { dateStyle: "medium" }),
      ),
      back,
    );
  }

  /** Another tab may have written the drawing since it was listed. */
  private async load(id: string, version?: Content): Promise<Loaded> {
    await this.services.autosave.flush();
    const loaded = await this.store.load(id, version);
    if (!loaded)
      throw new Error(
        version
          ? t("That version has been deleted in another tab.")
          : t("That drawing has been deleted in another tab."),
      );
    return loaded;
  }

  private async choose(id: string): Promise<void> {
    const { autosave } = this.services;
    if (id !== autosave.currentId) autosave.open(await this.load(id));
    this.dialog.close();
  }

  private async rename(id: string, title: string): Promise<void> {
    const { engine, autosave } = this.services;
    if (id === autosave.currentId) engine.call("set", { key: "drawing.title", value: title });
    else await this.store.mark(id, { title });
  }

  /** The card leaves a gap, so that no other drawing's Delete comes under the pointer. */
  private async delete(id: string, card: HTMLElement, name: string): Promise<void> {
    const { engine, autosave } = this.services;
    if (id === autosave.currentId) engine.call("run", { id: "file.new", args: { look: "usual" } });
    await autosave.flush();
    await this.store.mark(id, { deleted: Date.now() });
    const undo = button(`${name}.undelete`, t("Undo"), async () => {
      await this.store.mark(id, { deleted: undefined });
      const { saved } = await this.load(id);
      gap.replaceWith(this.drawingCard({ saved, title: await this.store.title(saved) }, name));
    });
    const gap = make(
      "li",
      { className: "gap" },
      make("div", {}, make("p", { role: "status" }, t("Moved to the bin.")), undo),
    );
    gap.style.height = `${card.offsetHeight}px`;
    card.replaceWith(gap);
    undo.focus();
  }
}
