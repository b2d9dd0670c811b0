// All work that takes longer than a frame, with its progress and the way to cancel it. src/editor/jobs.h is the other side.

import { make } from "../page/dom.ts";
import { attempt, dismiss, messageOf, show } from "../page/messages.ts";
import { t } from "../page/words.ts";
import { loadAsset } from "./assets.ts";
import type { Bytes } from "./core.ts";
import { type Engine, type JobState, letPageAnswer } from "./engine.ts";
import { type Outcome, type Task, WorkerQueue } from "./worker_queue.ts";

const PROGRESS_AFTER_MS = 300;
/** Dragging a slider starts many jobs; only the last is worth the worker's time. */
const SETTLE_MS = 120;
/** As kSlice in src/base/slices.h. */
const SLICE_MS = 7;

export function joinedBytes(parts: Uint8Array[]): Uint8Array {
  const all = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** Of the jobs with a label that have taken a while, the latest shows its bar. */
const slow: Running[] = [];

class Running {
  readonly bar = make("progress");
  private readonly control = new AbortController();
  readonly signal = this.control.signal;
  private readonly timer: number | undefined;

  constructor(
    private readonly label: string,
    private readonly cancelled = () => {},
    private readonly cancellable = true,
  ) {
    this.bar.ariaLabel = label;
    if (label) this.timer = window.setTimeout(() => slow.push(this) && this.show(), PROGRESS_AFTER_MS);
  }

  end(why: string): void {
    this.control.abort(new Error(why));
    clearTimeout(this.timer);
    if (!slow.includes(this)) return;
    slow.splice(slow.indexOf(this), 1);
    dismiss("job");
    slow.at(-1)?.show();
  }

  private show(): void {
    const run = () => {
      this.end(t("Cancelled. Nothing was changed."));
      this.cancelled();
    };
    show("job", "notice", this.label, this.cancellable ? { label: t("Cancel"), run } : undefined, this.bar);
  }
}

export class Jobs {
  private readonly queue = new WorkerQueue();
  /** The core's, by their ids. */
  private readonly running = new Map<number, Running>();

  private working = false;

  constructor(private readonly engine: Engine) {
    engine.onJobs = (jobs) => this.follow(jobs);
  }

  /** Resolves once the core has no job of this name. */
  async ended(name: keyof WorkerCalls | "action"): Promise<void> {
    for (;;) {
      const job = this.running.get(this.engine.jobNamed(name)?.id ?? 0);
      if (!job || job.signal.aborted) return;
      await new Promise((resolve) => job.signal.addEventListener("abort", resolve));
    }
  }

  /** Makes a call in the worker. With a `label`, the user waits for it. */
  async run<Name extends keyof WorkerCalls>(
    method: Name,
    args: WorkerCalls[Name]["args"],
    input: string | Uint8Array,
    label = "",
  ): Promise<Outcome<WorkerCalls[Name]["reply"]>> {
    const job = new Running(label);
    const outcome = this.inWorker(job, label !== "", () => ({ method, args, input })).finally(() => job.end(""));
    return outcome as Promise<Outcome<WorkerCalls[Name]["reply"]>>;
  }

  /**
   * Steps a job that a call has started, for as long as `work` takes what it outputs. `pause` lets the page answer.
   */
  async step<T>(
    id: number,
    work: (outputs: AsyncIterable<Bytes>) => Promise<T>,
    pause?: () => Promise<unknown>,
  ): Promise<T> {
    const job = this.running.get(id) ?? new Running("");
    try {
      const result = await work(this.outputs(id, job, pause));
      job.signal.throwIfAborted();
      return result;
    } finally {
      this.engine.call("endJob", { id });
    }
  }

  private async *outputs(id: number, { bar, signal }: Running, pause?: () => Promise<unknown>): AsyncIterable<Bytes> {
    for (let share = 0, answered = performance.now(); share < 1; ) {
      if (pause || performance.now() - answered > SLICE_MS) {
        await (pause ?? letPageAnswer)();
        answered = performance.now();
      }
      signal.throwIfAborted();
      const parts: Bytes[] = [];
      share = this.engine.core.call("stepJob", { id }, { onOutput: (part) => parts.push(part) });
      bar.value = share;
      yield* parts;
    }
  }

  private inWorker(
    { signal, bar }: Running,
    urgent: boolean,
    order: Task["order"],
    onPart?: Task["onPart"],
  ): Promise<Outcome<unknown>> {
    return this.queue.run({ urgent, signal, order, onPart, onShare: (share) => Object.assign(bar, { value: share }) });
  }

  /** A job that the core no longer lists is over, or stale. */
  private follow(jobs: JobState[]): void {
    if (!this.working && jobs.some(({ byClock }) => byClock)) void attempt(() => this.work());
    for (const [id, job] of this.running) {
      if (jobs.some((listed) => listed.id === id)) continue;
      this.running.delete(id);
      job.end(t("The work was stopped. Try again."));
    }
    for (const state of jobs) {
      const { id, inWorker, label, share } = state;
      const known = this.running.get(id);
      if (known && !inWorker) known.bar.value = share;
      if (known) continue;
      const job = new Running(label, () => this.engine.call("endJob", { id, cancelled: true }), state.cancellable);
      this.running.set(id, job);
      if (inWorker) setTimeout(() => void attempt(() => this.serve(state, job)), SETTLE_MS);
    }
  }

  private async work(): Promise<void> {
    this.working = true;
    try {
      do await letPageAnswer();
      while (this.engine.call("work"));
    } finally {
      this.working = false;
    }
  }

  private async serve({ id, name, shows, asset }: JobState, job: Running): Promise<void> {
    const show = (input: Bytes) => void attempt(() => this.engine.call("showJob", { id }, { input }));
    const input: Bytes[] = [];
    const order = () => {
      const args = this.engine.core.call("jobInput", { id }, { onOutput: (part) => input.push(part) });
      return { method: name as keyof WorkerCalls, args: args ?? {}, input: joinedBytes(input) };
    };
    try {
      if (asset) input.push(new Uint8Array(await (await loadAsset(asset)).arrayBuffer()));
      await this.engine.encoded();
      const { value, parts } = await this.inWorker(job, false, order, shows ? show : undefined);
      this.engine.call("endJob", { id, value }, { input: joinedBytes(parts) });
    } catch (error) {
      if (!job.signal.aborted) this.engine.call("endJob", { id, error: messageOf(error) });
    }
  }
}
