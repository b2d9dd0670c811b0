// Long work runs in a worker, so that the page stays alive. Bytes go in and come out; cancelling ends the worker.
import type { Bytes } from "./core.ts";
import { make } from "./dom.ts";
import { dismiss, show } from "./messages.ts";
import type { Wasm } from "./wasm.ts";
import type { Job, Report } from "./worker.ts";

export interface Outcome<T> {
  value: T;
  parts: Bytes[];
}

const PROGRESS_AFTER_MS = 300;
/** A wasm heap never shrinks, so a worker with nothing to do is let go. */
const RETIRE_AFTER_MS = 2000;

export class Cancelled extends Error {}

/** With a `label`, work that takes a while shows its bar, and a button that aborts its signal. */
export async function withProgress<T>(
  label: string | undefined,
  work: (bar: HTMLProgressElement, cancelling: AbortSignal) => Promise<T>,
): Promise<T> {
  const bar = make("progress", { ariaLabel: label ?? "" });
  const control = new AbortController();
  const cancel = { label: "Cancel", run: () => control.abort(new Cancelled("Cancelled. Nothing was changed.")) };
  const showing = label ? window.setTimeout(() => show("job", "notice", label, cancel, bar), PROGRESS_AFTER_MS) : 0;
  try {
    return await work(bar, control.signal);
  } finally {
    clearTimeout(showing);
    dismiss("job");
  }
}

export class Jobs {
  private worker: Worker | undefined;
  private source: string | undefined;
  private retirement: number | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly wasm: Wasm) {}

  /** With a `label`, a job that takes a while shows its progress and a way to cancel it. */
  run<T>(
    method: string,
    args: object,
    input: string | Uint8Array,
    label?: string,
    signal?: AbortSignal,
  ): Promise<Outcome<T>> {
    const outcome = this.queue.then(async () =>
      this.start<T>({ wasm: await this.wasm.whole(), method, args, input }, label, signal),
    );
    this.queue = outcome.catch(() => {});
    return outcome;
  }

  private async start<T>(job: Job, label?: string, signal?: AbortSignal): Promise<Outcome<T>> {
    signal?.throwIfAborted();
    clearTimeout(this.retirement);
    this.source ??= URL.createObjectURL(new Blob([`(${flowpaintBundle})()`], { type: "text/javascript" }));
    this.worker ??= new Worker(this.source);
    const { worker } = this;
    const work = (bar: HTMLProgressElement, cancelling: AbortSignal) =>
      new Promise<Outcome<T>>((resolve, reject) => {
        const stop = (why: Error) => {
          this.retire();
          reject(why);
        };
        if (signal) signal.onabort = () => stop(new Cancelled("Cancelled."));
        cancelling.onabort = () => stop(cancelling.reason);
        const parts: Bytes[] = [];
        worker.onmessage = ({ data }: MessageEvent<Report>) => {
          if ("part" in data) parts.push(data.part);
          else if ("share" in data) bar.value = data.share;
          else if ("error" in data) reject(new Error(data.error));
          else resolve({ value: data.value as T, parts });
        };
        worker.onerror = () =>
          stop(new Error("The browser would not run FlowPaint's background work. Reload the page and try again."));
        worker.postMessage(job);
      });
    try {
      return await withProgress(label, work);
    } finally {
      if (signal) signal.onabort = null;
      this.retirement = window.setTimeout(() => this.retire(), RETIRE_AFTER_MS);
    }
  }

  private retire(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
