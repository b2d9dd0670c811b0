// The drawings that this browser keeps, with their versions and the bin.
import type { DBSchema } from "idb";
import { Database, type Transaction } from "./database.ts";
import {
  type Changes,
  type Content,
  type DrawingRecord,
  newId,
  type Saved,
  sameKeys,
  type Version,
} from "./records.ts";
import { Release1 } from "./release1.ts";
import { VERSION_EVERY_MS, withinBudget, withVersion } from "./versions.ts";

export const BIN_DAYS = 30;

interface Schema extends DBSchema {
  drawings: { key: string; value: DrawingRecord };
  views: { key: string; value: { view: string; seen: number } };
  versions: { key: string; value: Version[] };
  parts: { key: [id: string, key: string]; value: string };
}

export interface Loaded {
  saved: Saved;
  /** The drawing's JSON, with its view. */
  text: string;
}

/** The steps cannot be written, now or later: the drawing has lost parts that they share with it. */
export class PartsGone extends Error {}

/** Puts in what is stored beside a drawing. A damaged text stays as it is, for the core to say what is wrong. */
function dressed(text: string, { title }: Saved, view: string | undefined): string {
  try {
    const changes = { ...(title === undefined ? {} : { title }), ...(view ? { view: JSON.parse(view) } : {}) };
    return Object.keys(changes).length > 0 ? JSON.stringify({ ...JSON.parse(text), ...changes }) : text;
  } catch {
    return text;
  }
}

/** The title follows the format and the version. */
function titleIn(head: string): string {
  try {
    return JSON.parse(/"title"\s*:\s*("(?:[^"\\]|\\.)*")/.exec(head.slice(0, 4096))?.[1] ?? '""');
  } catch {
    return "";
  }
}

function asSaved(id: string, record: DrawingRecord | undefined): Saved {
  return { modified: 0, kept: 0, ...record, id, keys: Array.isArray(record?.keys) ? record.keys : [] };
}

function keysIn(...contents: (Content | undefined)[]): Set<string> {
  return new Set(contents.flatMap((content) => content?.keys ?? []));
}

/** Writes the parts that the drawing lacks, and deletes those that it and its versions no longer use. */
async function writeSteps(transaction: Transaction<Schema>, id: string, source: Changes): Promise<void> {
  const parts = transaction.objectStore("parts");
  let record = await transaction.objectStore("drawings").get(id);
  const before = (await transaction.objectStore("versions").get(id)) ?? [];
  const stored = keysIn(record, ...before);
  let versions = before;
  for (const { keys, modified, keep, retitled } of source.steps) {
    const why = keep ?? (record && modified - record.kept > VERSION_EVERY_MS ? "time" : undefined);
    if (record && why) versions = withVersion(versions, { keys: record.keys, modified: record.modified, why });
    const kept = why || !record ? modified : record.kept;
    record = { keys, modified, kept, title: retitled ? undefined : record?.title, from: record?.from };
  }
  if (!record) return;
  versions = withinBudget(versions, record);

  const used = keysIn(record, ...versions);
  for (const key of used) {
    if (stored.has(key)) continue;
    const text = source.steps.find(({ texts }) => key in texts)?.texts[key] ?? (await parts.get([source.id, key]));
    if (text === undefined) throw new PartsGone();
    await parts.put(text, [id, key]);
  }
  for (const key of stored) if (!used.has(key)) await parts.delete([id, key]);
  if (versions.length !== before.length || versions.at(-1) !== before.at(-1))
    await transaction.objectStore("versions").put(versions, id);
  await transaction.objectStore("drawings").put(record, id);
}

/** Every method rejects if storage is blocked or full. */
export class Store {
  private readonly database = new Database<Schema>("flowpaint-2", ["drawings", "views", "versions", "parts"]);
  /** Its drawings are read where they are, and each moves here when it is first changed. */
  private readonly old = new Release1();

  /** The last changed first, with those in the bin. */
  async list(): Promise<Saved[]> {
    const own = await this.database.run("readonly", async (transaction) => {
      const store = transaction.objectStore("drawings");
      const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return ids.map((id, i) => asSaved(id, records[i]));
    });
    const old = (await this.old.list()).map(({ saved }) => saved);
    const halfMoved = own.filter(({ id }) => old.some((other) => other.id === id));
    const expired = own.filter(({ deleted }) => deleted && Date.now() - deleted > BIN_DAYS * 86_400_000);
    for (const { id, from } of halfMoved) await this.old.retire(id, from);
    for (const { id } of expired) await this.destroy(id);
    if (halfMoved.length + expired.length > 0) return this.list();
    return [...own, ...old].sort((a, b) => b.modified - a.modified);
  }

  /** The id of the drawing that was last changed or looked around in. */
  async latest(): Promise<string | undefined> {
    const all = (await this.list()).filter(({ deleted }) => !deleted);
    const times = await this.database.run("readonly", (transaction) =>
      Promise.all(
        all.map(async ({ id, modified }) =>
          Math.max(modified, (await transaction.objectStore("views").get(id))?.seen ?? 0),
        ),
      ),
    );
    return all[times.indexOf(Math.max(...times))]?.id;
  }

  /** The latest first. */
  async versions(id: string): Promise<Version[]> {
    const all = await this.database.run("readonly", (transaction) => transaction.objectStore("versions").get(id));
    return all?.reverse() ?? [];
  }

  /** The drawing as it is, or with the text of one of its versions. Nothing if that is gone. */
  async load(id: string, version?: Content): Promise<Loaded | undefined> {
    const [record, view, parts] = await this.database.run("readonly", async (transaction) => {
      const record = await transaction.objectStore("drawings").get(id);
      const view = await transaction.objectStore("views").get(id);
      const { keys } = version ?? asSaved(id, record);
      return [
        record,
        view?.view,
        await Promise.all(keys.map((key) => transaction.objectStore("parts").get([id, key]))),
      ];
    });
    if (version && parts.includes(undefined)) return undefined;
    const found = record === undefined ? await this.old.get(id) : { saved: asSaved(id, record), text: parts.join("") };
    return found && { saved: found.saved, text: dressed(found.text, found.saved, view) };
  }

  /** From the drawing's head alone. Empty if it has none, or is damaged. */
  async title({ id, keys: [head = ""], title }: Saved): Promise<string> {
    if (title !== undefined) return title;
    const part = await this.database.run("readonly", (transaction) => transaction.objectStore("parts").get([id, head]));
    return titleIn(part ?? (await this.old.get(id))?.text ?? "");
  }

  /** Returns the id that took the changes. Saving them twice, as a closing page and the next may, is saving them once. */
  async save(changes: Changes): Promise<string> {
    const { id, spare, over, steps, view } = changes;
    if (steps.length > 0 && over.length === 1) await this.move(id, over);
    return this.database.run("readwrite", async (transaction) => {
      const found = (await transaction.objectStore("drawings").get(id))?.keys ?? [];
      const done = [over, ...steps.map(({ keys }) => keys)].findIndex((keys) => sameKeys(keys, found));
      const target = done < 0 && steps.length > 0 ? spare : id;
      const rest = steps.slice(Math.max(done, 0));
      if (rest.length > 0) await writeSteps(transaction, target, { ...changes, steps: rest });
      if (view !== undefined) await transaction.objectStore("views").put({ view, seen: Date.now() }, target);
      return target;
    });
  }

  /** Renames a drawing, or puts it in the bin or back. */
  async mark(id: string, marks: Pick<DrawingRecord, "title" | "deleted">): Promise<void> {
    await this.move(id);
    await this.database.run("readwrite", async (transaction) => {
      const record = await transaction.objectStore("drawings").get(id);
      if (record !== undefined) await transaction.objectStore("drawings").put({ ...record, ...marks }, id);
    });
  }

  /** The copy has no versions. */
  async duplicate(id: string, title: string): Promise<void> {
    await this.move(id);
    const copy = newId();
    await this.database.run("readwrite", async (transaction) => {
      const record = await transaction.objectStore("drawings").get(id);
      if (!record) return;
      const steps = [{ keys: record.keys, modified: Date.now(), texts: {} }];
      await writeSteps(transaction, copy, { id, spare: copy, over: [], steps });
    });
    await this.mark(copy, { title });
  }

  /** Deletes a drawing and its versions for good, if it is still in the bin. */
  destroy(id: string): Promise<void> {
    return this.database.run("readwrite", async (transaction) => {
      if (!(await transaction.objectStore("drawings").get(id))?.deleted) return;
      for (const name of ["drawings", "views", "versions"] as const) await transaction.objectStore(name).delete(id);
      await transaction.objectStore("parts").delete(IDBKeyRange.bound([id], [id, []]));
    });
  }

  /** Brings a drawing over from release 1, if it is there and, where `keys` are given, still has them. */
  private async move(id: string, keys?: string[]): Promise<void> {
    const old = await this.old.get(id);
    if (!old || (keys && !sameKeys(keys, old.saved.keys))) return;
    const from = await this.database.run("readwrite", async (transaction) => {
      const moved = await transaction.objectStore("drawings").get(id);
      if (moved) return moved.from;
      await transaction.objectStore("parts").put(old.text, [id, old.key]);
      await transaction.objectStore("drawings").put(old.saved, id);
      return old.key;
    });
    await this.old.retire(id, from);
  }
}
