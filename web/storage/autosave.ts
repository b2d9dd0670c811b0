// Keeps the page's drawings in the store. src/features/saving/saving.cpp is the other side.
import { type Bytes, decode } from "../core/core.ts";
import type { Engine } from "../core/engine.ts";
import { saveFile } from "../files/download.ts";
import { attempt, dismiss, show, tell } from "../page/messages.ts";
import { writeNote } from "../page/notes.ts";
import { t } from "../page/words.ts";
import { Binding, type Snapshot } from "./binding.ts";
import { Claim } from "./claim.ts";
import { Journal } from "./journal.ts";
import { type Changes, type Reason, sameKeys, sizeOf } from "./records.ts";
import type { Loaded, Store } from "./store.ts";

const DELAY_MS = 300;
/** Encoding a part of this many characters would be felt in the middle of a stroke. */
const SLOW_PART = 50_000;
/** A failed write is tried again after the first of these, and then ever less often, down to the second. */
const RETRY_MS = [1000, 15_000] as const;

/** The core hands this back with the first snapshot of a stored drawing. */
type Opening = { id: string; keys: string[]; replacing?: Reason };

export class Autosave {
  private readonly bindings = new Map<number, Binding>();
  /** Documents that are not kept: at all, or while they still have these keys. */
  private readonly passing = new Map<number, string[] | null>();
  private readonly claim = new Claim((id) => this.borrow(id));
  private readonly journal = new Journal();
  /** The parts of the last snapshot, which the core need not encode again. */
  private texts: Record<string, string> = {};
  private queue: Promise<unknown> = Promise.resolve();
  private timer: number | undefined;
  private retry: { timer: number; wait: number } | undefined;
  private slow = false;
  /** Until the page has settled on a drawing, its blank one must not displace the one that the tab comes back to. */
  private readonly first: number;

  constructor(
    private readonly engine: Engine,
    private readonly store: Store,
  ) {
    // From the first snapshot on, the core holds those of left drawings and versions until they are taken.
    this.first = this.take()?.document ?? 0;

    addEventListener("pointerup", () => this.slow || this.soon());
    document.addEventListener("visibilitychange", () => document.hidden && this.secure());
    addEventListener("beforeunload", (event) => {
      if (!this.secure() || engine.jobNamed("action") || engine.jobNamed("film")) event.preventDefault();
    });
    addEventListener("pagehide", () => this.secure());
  }

  /** The id of the open drawing's record, if it has one. */
  get currentId(): string | undefined {
    return this.bindings.get(this.state().document)?.id;
  }

  /** The open drawing is a lesson's or an example, and stays out of the store: for good, or until it is changed. */
  pass(untilChanged = false): void {
    this.passing.set(this.state().document, untilChanged ? (this.take()?.keys ?? null) : null);
  }

  /** Keeps the open drawing after all. */
  adopt(): void {
    this.passing.delete(this.state().document);
  }

  schedule(): void {
    this.timer ??= window.setTimeout(async () => {
      await this.encoded();
      this.timer = undefined;
      if (this.slow && this.state().painting) return;
      // While writes fail, they go by their own clock.
      if (this.retry) this.capture();
      else void this.flush();
    }, DELAY_MS);
  }

  /** Resolves once the drawing as it stands is written, or the user has been warned that it could not be. */
  flush(): Promise<unknown> {
    const captured = this.capture();
    this.queue = this.queue.then(() => this.write(captured));
    return this.queue;
  }

  /** Writes what pages that have closed could not. */
  recover(): Promise<void> {
    return this.journal.replay(this.store).catch((error) => this.warn(error));
  }

  /**
   * Opens a saved drawing, to go on with it. With `replacing`, the text is not the stored one, and takes its place.
   * If it is damaged or newer, this throws or the user is told, and its record is never written.
   */
  open({ saved, text }: Loaded, { first = false, replacing }: { first?: boolean; replacing?: Reason } = {}): void {
    const record = JSON.stringify({ id: saved.id, keys: saved.keys, replacing } satisfies Opening);
    // For the artist it may take several slices, and there is a way back to the drawing that it covers.
    const by = first ? "script" : "artist";
    this.engine.call("openStored", { record, first, replaces: replacing !== undefined, by }, { input: text });
    if (first) void this.flush();
  }

  /** For a drawing that has been deleted for good. */
  forget(id: string): void {
    for (const [document, binding] of this.bindings) if (binding.id === id) this.bindings.delete(document);
  }

  warn(error: unknown): void {
    this.warnUnsaved(
      Object(error).name === "QuotaExceededError"
        ? t("Your work is not being saved: this browser's storage is full. Download it to keep it.")
        : t("Your work is not being saved: this browser's storage is blocked. Download it to keep it."),
    );
  }

  soon(): void {
    setTimeout(() => void this.encoded().then(() => this.flush()));
  }

  /** If there is no memory for this, the capture that follows says so. */
  private encoded(): Promise<void> {
    return this.engine.encoded().catch(() => {});
  }

  /** Notes the snapshots that wait in the core, and returns the open drawing's, unless that is only being viewed. */
  private take(): Snapshot | undefined {
    for (;;) {
      const outputs: Bytes[] = [];
      const reply = this.engine.core.call(
        "snapshot",
        { known: Object.keys(this.texts) },
        { onOutput: (bytes) => outputs.push(bytes) },
      );
      if (!reply) return undefined;
      const fresh = new Map(reply.fresh.map((key, i) => [key, decode(outputs.slice(i, i + 1))]));
      this.texts = Object.fromEntries(reply.keys.map((key) => [key, fresh.get(key) ?? this.texts[key] ?? ""]));
      const snapshot = { ...reply, texts: this.texts };
      if (snapshot.why === "open") return snapshot;
      if (snapshot.why === "opened") this.bind(JSON.parse(reply.record), snapshot);
      else this.note(snapshot);
    }
  }

  private bind({ id, keys, replacing }: Opening, snapshot: Snapshot): void {
    const binding = this.bindingOf(id) ?? new Binding();
    binding.resume(id, keys, snapshot, replacing);
    this.bindings.set(snapshot.document, binding);
    if (replacing === "restore")
      tell(t("The version is restored. What you had before is under Versions in My drawings."));
  }

  /** Returns whether there was memory for it. */
  private capture(): boolean {
    const known = this.texts;
    try {
      const snapshot = this.take();
      if (snapshot) this.note(snapshot);
    } catch {
      this.warnUnsaved(t("Your work is not being saved: this browser's memory is full. Download it to keep it."));
      return false;
    }
    const fresh = Object.keys(this.texts).filter((key) => !(key in known));
    if (fresh.length > 0) this.slow = fresh.some((key) => sizeOf(key) > SLOW_PART);
    return true;
  }

  private note(snapshot: Snapshot): void {
    const { why, document, keys, blank } = snapshot;
    let binding = this.bindings.get(document);
    const passing = this.passing.get(document);
    if (passing === null || (passing && !binding && sameKeys(passing, keys))) return;
    if (!binding && !blank) {
      binding = new Binding();
      this.bindings.set(document, binding);
      // Asks the browser not to clear the drawings when it runs short of space.
      void navigator.storage?.persist?.().catch(() => {});
    }
    binding?.note(snapshot);
    if (binding || (why === "open" && document !== this.first)) this.makeCurrent(binding);
  }

  /** Makes a drawing, or a blank page, what this tab holds and comes back to. */
  private makeCurrent(binding: Binding | undefined): void {
    this.claim.hold(binding?.borrowed ? undefined : binding?.id);
    writeNote("sessionStorage", "current", binding?.id ?? "");
    writeNote("sessionStorage", "spare", binding?.spare ?? null);
  }

  private borrow(id: string): void {
    const binding = this.bindingOf(id);
    if (!binding) return;
    binding.borrowed = true;
    tell(t("This drawing is also open in another tab. What you change here goes into a copy."));
  }

  private bindingOf(id: string): Binding | undefined {
    return [...this.bindings.values()].find((binding) => binding.id === id);
  }

  private unwritten(): Changes[] {
    return [...new Set(this.bindings.values())].flatMap((binding) => binding.unwritten ?? []);
  }

  /** For a page that may be about to end. Returns whether no work would be lost by that. */
  private secure(): boolean {
    void this.flush();
    const all = this.unwritten();
    return this.journal.write(all) || all.every(({ steps }) => steps.length === 0);
  }

  private async write(captured: boolean): Promise<void> {
    if (this.unwritten().length === 0) return;
    const failures: unknown[] = [];
    for (const binding of new Set(this.bindings.values())) {
      if (!(await binding.write(this.store).catch((error) => void failures.push(error)))) continue;
      tell(t("This drawing was changed in another tab, so your work here is now a copy."));
      this.soon();
    }
    if (this.journal.inUse) this.journal.write(this.unwritten());
    clearTimeout(this.retry?.timer);
    if (failures.length === 0) {
      this.retry = undefined;
      if (captured) dismiss("storage");
      return;
    }
    // The user may have dismissed the warning, and is not told again at each try.
    if (!this.retry) this.warn(failures[0]);
    const wait = this.retry ? Math.min(2 * this.retry.wait, RETRY_MS[1]) : RETRY_MS[0];
    this.retry = { wait, timer: window.setTimeout(() => void this.flush(), wait) };
  }

  private warnUnsaved(words: string): void {
    show("storage", "lasting", words, {
      label: t("Download"),
      run: () => void attempt(() => saveFile(this.engine)),
    });
  }

  private state(): Calls["document"]["reply"] {
    return this.engine.core.call("document");
  }
}
