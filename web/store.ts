// The drawings that this browser keeps. docs/format.md describes a record.
import { type IDBPDatabase, openDB } from "idb";

export interface Saved {
  id: string;
  /** A drawing's JSON, with its view. */
  text: string;
  modified: number;
  /** Rises with each write, so that a writer can tell whether someone else has been there. */
  revision: number;
}

const STORE = "drawings";

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** A damaged record keeps whatever it holds as its text, so that it can be downloaded. */
function asSaved(id: string, value: unknown): Saved {
  const { text, modified, revision } = Object(value);
  return {
    id,
    text: typeof text === "string" ? text : JSON.stringify(value, (_, v) => (typeof v === "bigint" ? `${v}` : v)),
    modified: Number.isFinite(modified) ? modified : 0,
    revision: Number.isFinite(revision) ? revision : 0,
  };
}

/** Every method rejects if storage is blocked or full. */
export class Store {
  private connection: Promise<IDBPDatabase> | undefined;

  async list(): Promise<Saved[]> {
    const { store } = (await this.database()).transaction(STORE);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return keys.map((key, i) => asSaved(String(key), values[i])).sort((a, b) => b.modified - a.modified);
  }

  async get(id: string): Promise<Saved | undefined> {
    const value: unknown = await (await this.database()).get(STORE, id);
    return value === undefined ? undefined : asSaved(id, value);
  }

  /** Writes unless the record is no longer `known`, which is undefined for a new one. Returns what it wrote. */
  async put(id: string, text: string, known: Saved | undefined, modified = Date.now()): Promise<Saved | undefined> {
    const { store, done } = (await this.database()).transaction(STORE, "readwrite");
    const write = async () => {
      const value: unknown = await store.get(id);
      const found = value === undefined ? undefined : asSaved(id, value);
      if (found?.revision !== known?.revision || found?.text !== known?.text) return undefined;
      const record = { text, modified, revision: (known?.revision ?? 0) + 1 };
      await store.put(record, id);
      return { id, ...record };
    };
    return (await Promise.all([write(), done]))[0];
  }

  async delete(id: string): Promise<void> {
    await (await this.database()).delete(STORE, id);
  }

  private database(): Promise<IDBPDatabase> {
    const forget = () => {
      this.connection = undefined;
    };
    this.connection ??= (async () => {
      const database: IDBPDatabase = await openDB("flowpaint", 1, {
        upgrade: (fresh) => void fresh.createObjectStore(STORE),
        blocking: () => {
          database.close();
          forget();
        },
        terminated: forget,
      });
      return database;
    })();
    this.connection.catch(forget);
    return this.connection;
  }
}
