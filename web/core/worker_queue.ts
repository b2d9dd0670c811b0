// The worker and its one queue. Bytes go in and come out; stopping a job ends the worker.

import { type Catalogue, catalogueInUse, t } from "../page/words.ts";
import { loadAsset, localUrl } from "./assets.ts";
import type { Bytes } from "./core.ts";
import { compile } from "./wasm.ts";

export interface Order {
  wasm: WebAssembly.Module;
  catalogue?: Catalogue;
  method: keyof WorkerCalls;
  args: object;
  input: string | Uint8Array;
}
export type Report = { part: Bytes } | { share: number } | { value: unknown } | { error: string };

export interface Outcome<T> {
  value: T;
  parts: Bytes[];
}

export interface Task {
  /** The user waits for it, so it goes before those that only improve what is shown. */
  urgent: boolean;
  signal: AbortSignal;
  /** Is asked when the task's turn comes. */
  order(): Omit<Order, "wasm">;
  onShare(share: number): void;
  /** With this, the outcome has no parts. */
  onPart?: (part: Bytes) => void;
}

/** A wasm heap never shrinks, so a worker with nothing to do is let go. */
const RETIRE_AFTER_MS = 2000;

export const workerRefused = () =>
  new Error(t("The browser would not run FlowPaint's background work. Reload the page and try again."));

export class WorkerQueue {
  private readonly waiting: { urgent: boolean; start(): void }[] = [];
  private busy = false;
  private program: { wasm: WebAssembly.Module; script: string } | undefined;
  private worker: Worker | undefined;
  private retirement: number | undefined;

  async run(task: Task): Promise<Outcome<unknown>> {
    if (this.busy) await new Promise<void>((start) => this.waiting.push({ urgent: task.urgent, start }));
    this.busy = true;
    clearTimeout(this.retirement);
    try {
      task.signal.throwIfAborted();
      const aborted = new Promise<never>((_, reject) => {
        task.signal.onabort = () => reject(task.signal.reason);
      });
      const { wasm, script } = await Promise.race([this.load(), aborted]);
      this.worker ??= new Worker(script);
      return await this.send(this.worker, { wasm, catalogue: catalogueInUse(), ...task.order() }, task);
    } finally {
      task.signal.onabort = null;
      const [next] = this.waiting.splice(
        Math.max(
          0,
          this.waiting.findIndex(({ urgent }) => urgent),
        ),
        1,
      );
      this.busy = next !== undefined;
      if (next) next.start();
      else this.retirement = window.setTimeout(() => this.retire(), RETIRE_AFTER_MS);
    }
  }

  private async load() {
    if (this.program) return this.program;
    const [wasm, script] = await Promise.all([
      loadAsset("worker.xz").then(compile),
      localUrl("worker.js", "text/javascript"),
    ]);
    this.program = { wasm, script };
    return this.program;
  }

  private send(worker: Worker, order: Order, { signal, onShare, onPart }: Task): Promise<Outcome<unknown>> {
    return new Promise((resolve, reject) => {
      const stop = (why: Error) => {
        this.retire();
        reject(why);
      };
      signal.onabort = () => stop(signal.reason);
      const parts: Bytes[] = [];
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ("part" in data) onPart ? onPart(data.part) : parts.push(data.part);
        else if ("share" in data) onShare(data.share);
        else if ("error" in data) reject(new Error(data.error));
        else resolve({ value: data.value, parts });
      };
      worker.onerror = () => stop(workerRefused());
      worker.postMessage(order);
    });
  }

  private retire(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
