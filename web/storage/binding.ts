import { type Changes, newId, type Reason, type Step, sameKeys } from "./records.ts";
import type { Store } from "./store.ts";

/** A state of one of the page's documents. */
export interface Snapshot {
  /** It is the open document's, the last of one that was left, one to keep as a version, or a stored one's first. */
  why: "open" | "left" | "version" | "opened";
  document: number;
  title: string;
  blank: boolean;
  view: string;
  keys: string[];
  texts: Record<string, string>;
}

/** Ties the page's documents to one stored drawing, and holds what has still to be written to it. */
export class Binding {
  id = newId();
  spare = newId();
  /** Another tab had the drawing first. The first change makes a copy. */
  borrowed = false;

  private over: string[] = [];
  private steps: Step[] = [];
  private view: string | undefined;
  /** How many of the steps are on their way to the store. */
  private sending = 0;
  private last: Pick<Snapshot, "document" | "title" | "view" | "keys"> | undefined;
  /** Why the last state is to become a version, once there is another. */
  private keep: Reason | undefined;

  get unwritten(): Changes | undefined {
    const { id, spare, over, steps, view } = this;
    return steps.length > 0 || view !== undefined ? { id, spare, over, steps: [...steps], view } : undefined;
  }

  /** A document has been opened from the stored drawing, whose keys are `stored`. With `keep`, it is to replace that. */
  resume(id: string, stored: string[], { document, title, view, keys }: Snapshot, keep?: Reason): void {
    if (this.steps.length === 0) [this.id, this.over] = [id, stored];
    this.last = { document, title, view, keys: keep ? [] : keys };
    this.keep = keep ?? "visit";
    // The other tab may have closed, and is asked again; but a restore must not write over it meanwhile.
    if (!keep) this.borrowed = false;
  }

  note({ why, document, title, blank, view, keys, texts }: Snapshot): void {
    const { last } = this;
    const changed = !last || !sameKeys(last.keys, keys);
    if (changed && this.borrowed) {
      Object.assign(this, { id: newId(), over: [], steps: [], borrowed: false, view: last?.view });
    }
    if (changed) {
      // Going back to a document from before the drawing was opened again replaces what was done since.
      const keep = last && last.document !== document ? "visit" : this.keep;
      this.add({ keys, texts, modified: Date.now(), keep, retitled: title !== last?.title });
      this.keep = undefined;
    }
    if (why === "version" && !blank) this.keep ??= "change";
    const shown = why === "version" ? (last?.view ?? "null") : view;
    if (shown !== (last?.view ?? "null") && !this.borrowed) this.view = shown;
    this.last = { document, title, view: shown, keys };
  }

  /** Returns whether somebody else had changed the drawing, so that this is now a copy. */
  async write(store: Store): Promise<boolean> {
    const changes = this.unwritten;
    if (!changes) return false;
    this.sending = changes.steps.length;
    try {
      const id = await store.save(changes);
      // It has become a copy meanwhile.
      if (this.id !== changes.id) return false;
      this.over = this.steps.splice(0, this.sending).at(-1)?.keys ?? this.over;
      if (this.view === changes.view) this.view = undefined;
      if (id === this.id) return false;
      [this.id, this.spare, this.view] = [id, newId(), this.last?.view];
      return true;
    } finally {
      this.sending = 0;
    }
  }

  /** A state that still waits, and is not to be a version, need not be written at all. */
  private add(step: Step): void {
    const skipped = !step.keep && this.steps.length > this.sending ? this.steps.pop() : undefined;
    this.steps.push({ ...step, keep: step.keep ?? skipped?.keep, retitled: step.retitled || skipped?.retitled });
  }
}
