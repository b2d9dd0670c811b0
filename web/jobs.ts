// Long work runs in a worker, so that the page stays alive. Bytes go in and come out; cancelling ends the worker.
import type { Bytes } from "./core.ts";
import { make } from "./dom.ts";
import { dismiss, show } from "./messages.ts";
import type { Job, Report } from "./worker.ts";

export interface Outcome<T> {
  value: T;
  parts: Bytes[];
}

const PROGRESS_AFTER_MS = 300;
/** A wasm heap never shrinks, so a worker with nothing to do is let go. */
const RETIRE_AFTER_MS = 2000;

export class Jobs {
  private worker: Worker | undefined;
  private source: string | undefined;
  private retirement: number | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly wasm: WebAssembly.Module) {}

  /** With a `label`, a job that takes a while shows its progress and a way to cancel it. */
  run<T>(
    method: string,
    args: object,
    input: string | Uint8Array,
    label?: string,
    signal?: AbortSignal,
  ): Promise<Outcome<T>> {
    const outcome = this.queue.then(() => this.start<T>({ wasm: this.wasm, method, args, input }, label, signal));
    this.queue = outcome.catch(() => {});
    return outcome;
  }

  private async start<T>(job: Job, label?: string, signal?: AbortSignal): Promise<Outcome<T>> {
    signal?.throwIfAborted();
    clearTimeout(this.retirement);
    this.source ??= URL.createObjectURL(new Blob([`(${flowpaintBundle})()`], { type: "text/javascript" }));
    this.worker ??= new Worker(this.source);
    const { worker } = this;
    const bar = make("progress", { ariaLabel: label ?? "" });
    let showing: number | undefined;
    try {
      return await new Promise((resolve, reject) => {
        const stop = (why: string) => {
          this.retire();
          reject(new Error(why));
        };
        if (signal) signal.onabort = () => stop("Cancelled.");
        const cancel = { label: "Cancel", run: () => stop("Cancelled. Nothing was changed.") };
        if (label) showing = window.setTimeout(() => show("job", "notice", label, cancel, bar), PROGRESS_AFTER_MS);
        const parts: Bytes[] = [];
        worker.onmessage = ({ data }: MessageEvent<Report>) => {
          if ("part" in data) parts.push(data.part);
          else if ("share" in data) bar.value = data.share;
          else if ("error" in data) reject(new Error(data.error));
          else resolve({ value: data.value as T, parts });
        };
        worker.onerror = () =>
          stop("The browser would not run FlowPaint's background work. Reload the page and try again.");
        worker.postMessage(job);
      });
    } finally {
      if (signal) signal.onabort = null;
      clearTimeout(showing);
      dismiss("job");
      this.retirement = window.setTimeout(() => this.retire(), RETIRE_AFTER_MS);
    }
  }

  private retire(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
