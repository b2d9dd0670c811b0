// What is stored of a drawing. docs/storage.md describes it.
/** One state of a drawing. The texts of its parts, joined, are its JSON. A part's key begins with its length. */
export interface Content {
  keys: string[];
  modified: number;
}

export interface DrawingRecord extends Content {
  /** When a version was last kept. */
  kept: number;
  /** A name that was given in My drawings. It stands for the content's until the drawing itself is given another. */
  title?: string;
  /** When it went into the bin. */
  deleted?: number;
  /** The key of the record of release 1 that it was made from. */
  from?: string;
}

export interface Saved extends DrawingRecord {
  id: string;
}

/** A version is the state at the end of a visit, before a restore, before a large change, or after a while of work. */
export type Reason = "visit" | "restore" | "change" | "time";

export interface Version extends Content {
  why: Reason;
}

export interface Step extends Content {
  /** By key. It may lack those that the state before has. */
  texts: Record<string, string>;
  /** Why the state before is to be kept as a version. */
  keep?: Reason;
  retitled?: boolean;
}

/** What a tab has still to write of one drawing. */
export interface Changes {
  id: string;
  /** The id of the copy that takes the steps if somebody else has changed the drawing. */
  spare: string;
  /** The keys of the state that the steps follow; none for a new drawing. */
  over: string[];
  steps: Step[];
  /** As JSON, which is null for the whole page. */
  view?: string;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

export function sameKeys(a: string[], b: string[]): boolean {
  return a.join() === b.join();
}

export function sizeOf(key: string): number {
  return Number.parseInt(key, 10);
}
