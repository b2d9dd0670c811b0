// The My drawings dialog.
import type { Autosave } from "./autosave.ts";
import { decode } from "./core.ts";
import { byId, dialogById, make, makeButton, showPixels } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { download } from "./files.ts";
import type { Jobs } from "./jobs.ts";
import { attempt, keepMessagesOnTop, messageOf, show } from "./messages.ts";
import { newId, type Saved, type Store } from "./store.ts";

export class LibraryDialog {
  private readonly dialog = dialogById("library");

  constructor(
    private readonly engine: Engine,
    private readonly jobs: Jobs,
    private readonly store: Store,
    private readonly autosave: Autosave,
  ) {}

  async open(): Promise<void> {
    await this.refresh();
    if (!this.dialog.open) this.dialog.showModal();
    keepMessagesOnTop();
  }

  private async refresh(): Promise<void> {
    await this.autosave.flush();
    const all = await this.store.list().catch(() => {
      throw new Error("This browser's storage is blocked, so it keeps no drawings. Use File > Save and Open.");
    });
    byId("library-empty", HTMLElement).hidden = all.length > 0;
    byId("library-list", HTMLElement).replaceChildren(
      ...all.map((saved, index) => this.card(saved, `library.${index}`)),
    );
  }

  private card({ id, text, modified }: Saved, name: string): HTMLElement {
    // Another tab, or a rename, may have written the record since it was listed.
    const withRecord = (action: (saved: Saved) => Promise<unknown>) => () =>
      attempt(async () => {
        await this.autosave.flush();
        const saved = await this.store.get(id);
        if (!saved) throw new Error("That drawing has been deleted in another tab.");
        await action(saved);
      });
    const picture = make("canvas", { width: 1, height: 1 });
    const open = makeButton(
      `${name}.open`,
      "",
      withRecord((saved) => this.choose(saved)),
    );
    open.className = "thumbnail";
    open.append(picture);
    const title = make("input", { placeholder: "Untitled", ariaLabel: "Title", title: "Rename", maxLength: 200 });
    title.dataset.widget = `${name}.title`;
    title.addEventListener(
      "change",
      withRecord((saved) => this.rename(saved, title.value)),
    );
    const duplicate = makeButton(
      `${name}.duplicate`,
      "Duplicate",
      withRecord((saved) => this.duplicate(saved, title.value)),
    );
    const remove = makeButton(
      `${name}.delete`,
      "Delete",
      withRecord((saved) => this.delete(saved)),
    );

    this.jobs.run<string>("card", { size: Math.round(190 * Math.min(devicePixelRatio, 2)) }, text).then(
      ({ value, parts }) => {
        if (document.activeElement !== title) title.value = value;
        open.ariaLabel = `Open ${value || "Untitled"}`;
        showPixels(picture, parts);
      },
      (error) => {
        open.replaceChildren(make("p", { className: "note" }, messageOf(error)));
        Object.assign(title, { placeholder: "Cannot be opened", disabled: true });
        duplicate.replaceWith(
          makeButton(`${name}.download`, "Download", () => download("recovered drawing", "json", [text])),
        );
      },
    );
    const when = modified ? new Date(modified).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }) : "";
    return make(
      "li",
      { className: id === this.autosave.currentId ? "card current" : "card" },
      open,
      title,
      make("p", { className: "note" }, when),
      make("div", { className: "row" }, duplicate, remove),
    );
  }

  private async choose(saved: Saved): Promise<void> {
    if (saved.id !== this.autosave.currentId) await this.autosave.open(saved);
    this.dialog.close();
  }

  private async retitled(saved: Saved, title: string): Promise<string> {
    return decode((await this.jobs.run("retitle", { title }, saved.text)).parts);
  }

  private async rename(saved: Saved, title: string): Promise<void> {
    if (saved.id === this.autosave.currentId) return this.engine.call("set", { key: "drawing.title", value: title });
    const renamed = await this.store.put(saved.id, await this.retitled(saved, title), saved, saved.modified);
    if (!renamed) throw new Error("That drawing has just been changed in another tab. Try again.");
  }

  private async duplicate(saved: Saved, title: string): Promise<void> {
    await this.store.put(newId(), await this.retitled(saved, `${title || "Untitled"} (copy)`), undefined);
    await this.refresh();
  }

  private async delete(saved: Saved): Promise<void> {
    if (saved.id === this.autosave.currentId) this.engine.run("file.new");
    await this.autosave.flush();
    await this.store.delete(saved.id);
    this.autosave.forget(saved.id);
    await this.refresh();
    const restore = async () => {
      await this.store.put(saved.id, saved.text, undefined, saved.modified);
      await this.refresh();
    };
    show(`deleted-${saved.id}`, "notice", "Drawing deleted.", { label: "Undo", run: () => void attempt(restore) });
  }
}
