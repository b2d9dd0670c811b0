// Keeps the open drawing in the store, and brings it back.
import { Claim } from "./claim.ts";
import type { Engine } from "./engine.ts";
import { download, saveFile } from "./files.ts";
import { attempt, dismiss, messageOf, show, tell } from "./messages.ts";
import { readNote, writeNote } from "./notes.ts";
import { newId, type Saved, type Store } from "./store.ts";

const DELAY_MS = 300;
/** Writing a drawing that takes longer than this would be felt in the middle of a stroke. */
const SLOW_MS = 25;
/** A database that does not answer must not keep the app from starting. */
const PATIENCE_MS = 4000;

export interface DocumentState {
  /** Tells apart the drawings that this page has had open. */
  document: number;
  revision: number;
  view: string;
  title: string;
  blank: boolean;
  viewing: boolean;
  painting: boolean;
}

/** The record that one of the page's documents came from, or was last written to. */
interface Binding {
  saved: Saved;
  /** Another tab had it first. The first change makes a copy. */
  borrowed: boolean;
}

function withoutView(text: string): string {
  return JSON.stringify({ ...JSON.parse(text), view: undefined });
}

function fingerprint({ revision, modified, text }: Saved): string {
  return `${revision} ${modified} ${text.length}`;
}

export class Autosave {
  private readonly bindings = new Map<number, Binding>();
  /** Documents that are not kept: at all, or while they are still this text. */
  private readonly passing = new Map<number, string | null>();
  private readonly claim = new Claim();
  private queue: Promise<unknown> = Promise.resolve();
  private timer: number | undefined;
  private queued = "";
  private slow = false;

  constructor(
    private readonly engine: Engine,
    private readonly store: Store,
  ) {
    document.addEventListener("visibilitychange", () => document.hidden && void this.flush());
    addEventListener("pagehide", () => this.leavePage());
    // Back from the browser's cache of pages, this page has the drawing itself again.
    addEventListener("pageshow", ({ persisted }) => persisted && writeNote("sessionStorage", "unwritten", null));
  }

  /** The id of the open drawing's record, if it has one. */
  get currentId(): string | undefined {
    return this.bindings.get(this.state().document)?.saved.id;
  }

  /** Whether the page before this one, in this tab, closed before it had written everything. */
  get hasUnwritten(): boolean {
    return readNote("sessionStorage", "unwritten") !== null;
  }

  /** The open drawing is a lesson's or an example, and stays out of the store: for good, or until it is changed. */
  pass(untilChanged = false): void {
    this.passing.set(this.state().document, untilChanged ? withoutView(this.engine.save()) : null);
  }

  /** Keeps the open drawing after all. */
  adopt(): void {
    this.passing.delete(this.state().document);
    this.queued = "";
  }

  schedule(): void {
    this.timer ??= window.setTimeout(() => {
      this.timer = undefined;
      if (!(this.slow && this.state().painting)) void this.flush();
    }, DELAY_MS);
  }

  /** Resolves once the drawing as it stands is written, or the user has been warned that it could not be. */
  flush(): Promise<unknown> {
    const state = this.state();
    const stamp = this.stamp(state);
    if (stamp === this.queued || state.viewing) return this.queue;
    const start = performance.now();
    this.queued = stamp;
    let text: string;
    try {
      text = this.engine.save("chosen");
    } catch {
      this.warnUnsaved("memory is full");
      return this.queue;
    }
    this.slow = performance.now() - start > SLOW_MS;
    if (this.passes(state.document, text)) return this.queue;
    return this.enqueue(async () => {
      await this.write(state.document, text, state.blank);
      this.noteCurrent(state.document);
    });
  }

  /** Writes the last state of a document that has just made way for another. */
  leave(document: number, text: string, blank: boolean): void {
    if (this.passes(document, text)) return;
    void this.enqueue(async () => {
      await this.write(document, text, blank);
      // The blank page that every start leaves behind has no record, and must not displace the tab's drawing.
      if (this.bindings.has(document)) this.noteCurrent(document);
    });
  }

  /** Opens a saved drawing, to go on with it. Throws if it is damaged or newer; its record is then never written. */
  async open(saved: Saved, first = false, text = saved.text): Promise<void> {
    const opened = this.queue.then(async () => {
      this.engine.call("open", { first }, { input: text });
      const binding = { saved, borrowed: false };
      this.bindings.set(this.state().document, binding);
      return binding;
    });
    this.queue = opened.catch(() => {});
    const binding = await opened;
    await this.enqueue(async () => {
      binding.borrowed = !(await this.claim.take(saved.id));
      if (binding.borrowed) tell("This drawing is also open in another tab. What you change here goes into a copy.");
    });
  }

  /** For a record that has been deleted. */
  forget(id: string): void {
    for (const [document, { saved }] of this.bindings) if (saved.id === id) this.bindings.delete(document);
  }

  /** Opens what this tab had before a reload, or else the latest drawing. */
  async restore(): Promise<void> {
    const id = readNote("sessionStorage", "current");
    const unwritten = readNote("sessionStorage", "unwritten");
    writeNote("sessionStorage", "unwritten", null);
    let saved: Saved | undefined;
    try {
      const found = id === null ? this.store.list().then((all) => all[0]) : this.store.get(id);
      saved = await Promise.race([found, new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS))]);
    } catch (error) {
      this.warn(error);
    }
    try {
      if (saved) await this.reopen(saved, unwritten);
      else if (unwritten) this.engine.call("open", { first: true }, { input: unwritten });
    } catch (error) {
      const text = saved?.text ?? unwritten ?? "";
      show("restore", "lasting", `Your last drawing was not opened, and is kept as it is. ${messageOf(error)}`, {
        label: "Download it",
        run: () => download("recovered drawing", "json", [text]),
      });
    }
  }

  private async reopen(saved: Saved, unwritten: string | null): Promise<void> {
    // A crash leaves this note behind. Only the drawing's own tab keeps it, or two tabs would alarm each other.
    const ours = await this.claim.take(saved.id);
    const note = (text: string | null) => ours && writeNote("localStorage", "opening", text);
    try {
      if (ours && readNote("localStorage", "opening") === saved.id) {
        throw new Error("FlowPaint stopped while opening it last time. You can try again from File > My drawings.");
      }
      note(saved.id);
      addEventListener("pagehide", () => note(null));
      // What the last page left unwritten may replace the record only if nobody has written that since.
      // A borrowed drawing that was only looked at has nothing of its own to keep but its view.
      if (unwritten === null || withoutView(unwritten) === withoutView(saved.text)) {
        await this.open(saved, true, unwritten ?? saved.text);
      } else if (readNote("sessionStorage", "over") === fingerprint(saved)) {
        await this.open(saved, true, unwritten);
      } else {
        this.engine.call("open", { first: true }, { input: unwritten });
      }
    } finally {
      void this.engine.drawn().then(() => note(null));
    }
  }

  /** A closing page cannot wait for IndexedDB, so what is not yet written goes where a reload will find it. */
  private leavePage(): void {
    const state = this.state();
    const binding = this.bindings.get(state.document);
    if (state.viewing) return;
    const text = this.engine.save("chosen");
    if (this.passes(state.document, text)) return;
    this.noteCurrent(state.document);
    writeNote("sessionStorage", "unwritten", text === binding?.saved.text ? null : text);
    writeNote("sessionStorage", "over", binding ? fingerprint(binding.saved) : null);
  }

  private passes(document: number, text: string): boolean {
    const first = this.passing.get(document);
    return first === null || (first !== undefined && !this.bindings.has(document) && first === withoutView(text));
  }

  /** Makes a document the one that this tab comes back to. */
  private noteCurrent(document: number): void {
    writeNote("sessionStorage", "current", this.bindings.get(document)?.saved.id ?? "");
  }

  private async write(document: number, text: string, blank: boolean): Promise<void> {
    const { saved, borrowed } = this.bindings.get(document) ?? {};
    if (!saved && blank) return this.claim.release();
    if (saved && (borrowed ? withoutView(text) === withoutView(saved.text) : text === saved.text)) return;

    const mayWrite = saved && !borrowed && (await this.claim.take(saved.id));
    let written = mayWrite ? await this.store.put(saved.id, text, saved) : undefined;
    if (!written) {
      const id = newId();
      await this.claim.take(id);
      written = await this.store.put(id, text, undefined);
      if (saved && !borrowed) tell("This drawing was changed in another tab, so your work here is now a copy.");
      // Asks the browser not to clear the drawings when it runs short of space.
      if (!saved) void navigator.storage?.persist?.().catch(() => {});
    }
    if (written) this.bindings.set(document, { saved: written, borrowed: false });
    dismiss("storage");
  }

  private enqueue(work: () => Promise<void>): Promise<unknown> {
    this.queue = this.queue.then(work).catch((error) => this.warn(error));
    return this.queue;
  }

  private warn(error: unknown): void {
    this.warnUnsaved(Object(error).name === "QuotaExceededError" ? "storage is full" : "storage is blocked");
  }

  private warnUnsaved(why: string): void {
    show("storage", "lasting", `Your work is not being saved: this browser's ${why}. Download it to keep it.`, {
      label: "Download",
      run: () => void attempt(() => saveFile(this.engine)),
    });
  }

  private state(): DocumentState {
    return this.engine.core.call("document");
  }

  private stamp({ document, revision, view }: DocumentState): string {
    return `${document} ${revision} ${view}`;
  }
}
