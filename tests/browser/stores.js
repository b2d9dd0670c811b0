// Reads and writes the browser's databases directly, as docs/storage.md describes them.

/** Every store of a database as a list of keys and values, after writing the given ones. */
export function database(page, name, writes = {}) {
  return page.evaluate(
    ([name, writes]) =>
      new Promise((resolve) => {
        indexedDB.open(name).onsuccess = ({ target: { result: database } }) => {
          const names = [...database.objectStoreNames];
          const transaction = database.transaction(names, "readwrite");
          const reads = names.map((name) => {
            const store = transaction.objectStore(name);
            for (const [key, value] of writes[name] ?? []) store.put(value, key);
            return [name, store.getAllKeys(), store.getAll()];
          });
          transaction.oncomplete = () => {
            database.close();
            const pairs = (keys, values) => keys.result.map((key, i) => [key, values.result[i]]);
            resolve(Object.fromEntries(reads.map(([name, keys, values]) => [name, pairs(keys, values)])));
          };
        };
      }),
    [name, writes],
  );
}

/** Release 1's records by id, after writing the given ones. */
export async function oldRecords(page, writes = {}) {
  return Object.fromEntries((await database(page, "flowpaint", { drawings: Object.entries(writes) })).drawings);
}

export const treeIn = (text) => JSON.parse(text).layers[0].tree;

/** For each drawing that is not in the bin, the first layer's tree, and those of its versions from the oldest. */
export async function storedTrees(page) {
  const { drawings, versions, parts } = await database(page, "flowpaint-2");
  const texts = new Map(parts.map(([key, text]) => [`${key}`, text]));
  const tree = (id, { keys }) => treeIn(keys.map((key) => texts.get(`${id},${key}`)).join(""));
  return drawings
    .filter(([, { deleted }]) => !deleted)
    .map(([id, record]) => ({
      now: tree(id, record),
      versions: (new Map(versions).get(id) ?? []).map((version) => tree(id, version)),
    }));
}

/** The bytes that the page puts into each store during an action and the save that follows it. */
export async function bytesWritten(studio, action) {
  await studio.api.idle();
  await studio.page.evaluate(() => {
    window.written = {};
    window.put ??= IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (value, key) {
      window.written[this.name] = (window.written[this.name] ?? 0) + JSON.stringify([key, value]).length;
      return window.put.call(this, value, key);
    };
  });
  await action();
  await studio.api.idle();
  return studio.page.evaluate(() => window.written);
}
