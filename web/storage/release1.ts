// What release 1 stored. Its database stays at its version, so that a tab of that release can go on saving to it.
import type { DBSchema } from "idb";
import { readNote, writeNote } from "../page/notes.ts";
import { Database } from "./database.ts";
import { newId, type Saved } from "./records.ts";

interface Schema extends DBSchema {
  drawings: { key: string; value: unknown };
}

/** A record as a drawing of one part, which is its whole text. */
export interface OldDrawing {
  saved: Saved;
  key: string;
  text: string;
}

function keyOf(revision: unknown, modified: unknown, length: unknown): string {
  return `${length}-${revision}-${modified}`;
}

/** A damaged record keeps whatever it holds as its text, so that it can be downloaded. */
function asDrawing(id: string, value: unknown): OldDrawing {
  const record = Object(value);
  const [revision, modified] = [record.revision, record.modified].map((n) => (Number.isFinite(n) ? n : 0));
  const text: string =
    typeof record.text === "string"
      ? record.text
      : (JSON.stringify(value, (_, v) => (typeof v === "bigint" ? `${v}` : v)) ?? "");
  const key = keyOf(revision, modified, text.length);
  return { saved: { id, keys: [key], modified, kept: modified, from: key }, key, text };
}

export class Release1 {
  private readonly database = new Database<Schema>("flowpaint", ["drawings"]);

  list(): Promise<OldDrawing[]> {
    return this.database.run("readonly", async (transaction) => {
      const store = transaction.objectStore("drawings");
      const [ids, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return ids.map((id, i) => asDrawing(String(id), values[i]));
    });
  }

  async get(id: string): Promise<OldDrawing | undefined> {
    const value = await this.database.run("readonly", (transaction) => transaction.objectStore("drawings").get(id));
    return value === undefined ? undefined : asDrawing(id, value);
  }

  /** For a record that has been copied as `key`. If an old tab has written it since, it becomes another drawing. */
  retire(id: string, key: string | undefined): Promise<void> {
    return this.database.run("readwrite", async (transaction) => {
      const store = transaction.objectStore("drawings");
      const value = await store.get(id);
      if (value !== undefined && asDrawing(id, value).key !== key) await store.put(value, newId());
      await store.delete(id);
    });
  }
}

/** The whole drawing that a page of release 1 left in this tab on closing, and the keys of the record it follows. */
export interface Left {
  text: string;
  over: string[];
}

export function leftByRelease1(): Left | undefined {
  const text = readNote("sessionStorage", "unwritten");
  const [revision, modified, length] = readNote("sessionStorage", "over")?.split(" ") ?? [];
  return text === null ? undefined : { text, over: [keyOf(revision, modified, length)] };
}

export function forgetLeftByRelease1(): void {
  for (const name of ["unwritten", "over"]) writeNote("sessionStorage", name, null);
}
