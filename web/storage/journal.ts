// A closing page cannot wait for IndexedDB, so what it has not yet written goes into a note for the next page.
import { tell } from "../page/messages.ts";
import { noteNames, readNote, writeNote } from "../page/notes.ts";
import { t } from "../page/words.ts";
import { type Changes, newId, sizeOf } from "./records.ts";
import { PartsGone, type Store } from "./store.ts";

const PREFIX = "unwritten.";
/** A larger part that the drawing has already is left out, as there is room for only a few megabytes. */
const SMALL_PART = 4096;

function slimmed(changes: Changes): Changes {
  const steps = changes.steps.map((step, i) => {
    const before = new Set(changes.steps[i - 1]?.keys ?? changes.over);
    const needed = Object.entries(step.texts).filter(([key]) => sizeOf(key) < SMALL_PART || !before.has(key));
    return { ...step, texts: Object.fromEntries(needed) };
  });
  return { ...changes, steps };
}

function parsed(note: string | null): Changes[] {
  try {
    return JSON.parse(note ?? "[]").filter((changes: Changes) => Array.isArray(changes.steps));
  } catch {
    return [];
  }
}

export class Journal {
  private readonly name = PREFIX + newId();
  /** Whether this page has a note. */
  inUse = false;

  /** Replaces this page's note. Returns whether the browser took it. */
  write(all: Changes[]): boolean {
    if (all.length === 0 && !this.inUse) return true;
    this.inUse = all.length > 0;
    return writeNote("localStorage", this.name, this.inUse ? JSON.stringify(all.map(slimmed)) : null);
  }

  /** Writes what other pages have left. If the store fails, their notes stay for another time. */
  async replay(store: Store): Promise<void> {
    for (const name of noteNames("localStorage")) {
      if (!name.startsWith(PREFIX) || name === this.name) continue;
      const note = readNote("localStorage", name);
      for (const changes of parsed(note)) {
        await store.save(changes).catch((error) => {
          if (!(error instanceof PartsGone)) throw error;
          tell(t("The last change in a closed tab could not be kept, as its drawing had been deleted or replaced."));
        });
      }
      // Its page may be only hidden, and have written another.
      if (readNote("localStorage", name) === note) writeNote("localStorage", name, null);
    }
  }
}
