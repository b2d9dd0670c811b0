import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from "idb";
export type Transaction<Schema, Mode extends IDBTransactionMode = "readwrite"> = IDBPTransaction<
  Schema,
  StoreNames<Schema>[],
  Mode
>;

/** A database that is opened when it is needed, and again after the browser has dropped the connection. */
export class Database<Schema extends DBSchema> {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(
    private readonly name: string,
    private readonly stores: StoreNames<Schema>[],
  ) {}

  /** Does all of `work` or none of it. Rejects if storage is blocked or full. */
  async run<T, Mode extends IDBTransactionMode>(
    mode: Mode,
    work: (transaction: Transaction<Schema, Mode>) => Promise<T>,
  ): Promise<T> {
    // A lost connection shows only when it is used, and each browser has its own error for it.
    return this.attempt(mode, work).catch(() => this.attempt(mode, work));
  }

  private async attempt<T, Mode extends IDBTransactionMode>(
    mode: Mode,
    work: (transaction: Transaction<Schema, Mode>) => Promise<T>,
  ): Promise<T> {
    let transaction: Transaction<Schema, Mode> | undefined;
    try {
      this.connection ??= openDB<Schema>(this.name, 1, {
        upgrade: (fresh) => {
          for (const store of this.stores) fresh.createObjectStore(store);
        },
        blocking: () => this.close(),
      });
      transaction = (await this.connection).transaction(this.stores, mode);
      return (await Promise.all([work(transaction), transaction.done]))[0];
    } catch (error) {
      try {
        transaction?.abort();
      } catch {
        // It has ended already.
      }
      this.close();
      throw transaction?.error ?? error;
    }
  }

  private close(): void {
    this.connection?.then((database) => database.close()).catch(() => {});
    this.connection = undefined;
  }
}
