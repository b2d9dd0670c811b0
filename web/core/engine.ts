// The core in the page: draws frames while it wants them, and passes on what it asks of the browser.

import { attempt, dismiss, retire } from "../page/messages.ts";
import { type Core, decode, type Given } from "./core.ts";

/** What does each thing that the core can ask for. A failure is shown to the user. */
export type Handlers = { [Kind in keyof Requests]: (request: Requests[Kind]) => unknown };

export type FileKind = Calls["identify"]["reply"];
export type Input = string | Uint8Array;

export interface JobState {
  id: number;
  name: string;
  inWorker: boolean;
  byClock: boolean;
  cancellable: boolean;
  /** Whether it takes the worker's output part by part. */
  shows: boolean;
  /** The file that is its input, if any. */
  asset: string;
  label: string;
  share: number;
}

const LONG_LINK = 100_000;

interface Poll {
  requests: { kind: keyof Requests }[];
  jobs: JobState[];
  /** Whether a stroke is in progress. */
  painting: boolean;
  /** Changes when a dialog or a popup opens or closes. */
  front: string;
  nextFrame: number | null;
  complete: boolean;
  /** Rises with each action that goes through. */
  deeds: number;
}

/** Unlike a timer, a message is not slowed down in a hidden tab. */
export function letPageAnswer(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

export class Engine {
  onJobs: (jobs: JobState[]) => void = () => {};
  /** Called whenever the panes may have changed, before the core's requests are served. */
  onPanes: (front: string, painting: boolean) => void = () => {};
  /** Called after anything that may have changed the drawing or the view. */
  onActivity: () => void = () => {};

  /** For the kinds of file that may need work before the core can open them: gives a promise for those that do. */
  readonly prepare: { [Kind in FileKind]?: (input: Input, name: string) => Promise<Input> | undefined } = {};

  /** Gives a promise for what is opened but is the page's own to deal with, such as a lesson. */
  divert: (input: Input, kind: FileKind) => Promise<void> | undefined = () => undefined;

  /** While this is set, the core's requests wait, and so do the elements that may take the focus. */
  holding = false;

  private handlers: Handlers | undefined;
  private readonly unserved: Poll["requests"] = [];
  private frameRequested = false;
  private timer: number | undefined;
  private complete = false;
  private deeds = 0;
  private jobs: JobState[] = [];
  private waiting: (() => void)[] = [];

  constructor(readonly core: Core) {}

  serve(handlers: Handlers): void {
    this.handlers = handlers;
  }

  /** An "action" is something that the artist has asked for, and that is not yet done. */
  jobNamed(name: keyof WorkerCalls | "action" | "film"): JobState | undefined {
    return this.jobs.find((job) => job.name === name);
  }

  /** A call that may change something. For one that only reads, `core` will do. */
  call<Name extends keyof Calls>(method: Name, ...given: Given<Calls[Name]["args"]>): Calls[Name]["reply"] {
    try {
      return this.core.call(method, ...given);
    } finally {
      this.poll();
    }
  }

  /** Runs a command for the artist. Programs and lessons use call(), and get no follow-ups. */
  run(id: string, args: object = {}): void {
    this.call("run", { id, args, by: "artist" });
  }

  get<T>(key: string): T {
    return this.core.call("get", { key }) as T;
  }

  /** Once this resolves, saving the drawing takes no long task. For a small one it does so within the present task. */
  async encoded(): Promise<void> {
    for (let sliced = false; ; sliced = true) {
      const done = this.core.call("encodeAhead");
      if (sliced || !done) await letPageAnswer();
      if (done) return;
    }
  }

  /** The drawing as JSON: with the view, with it unless it is the whole page, or without. */
  save(view?: "current" | "chosen"): string {
    return decode(this.core.output("save", { view }));
  }

  /** A file's text, however it was saved. With `rough`, any bytes will do, and only the ASCII is sure to be right. */
  text(input: Input, rough = false): string {
    return typeof input === "string" ? input : decode(this.core.output("text", { rough }, input));
  }

  link(): string {
    return this.core.call("link", { base: location.href });
  }

  /** A long one has a task to itself. */
  async linkInTurn(base: string): Promise<string> {
    await this.encoded();
    const link = this.core.call("link", { base });
    if (link.length > LONG_LINK) await letPageAnswer();
    return link;
  }

  /** Draws one frame now. Returns whether the picture is complete. */
  frame(): boolean {
    this.core.module._fp_frame(performance.now() / 1000);
    this.poll();
    return this.complete;
  }

  drawn(): Promise<void> {
    if (this.complete) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.requestFrame();
    });
  }

  poll(): void {
    const { module } = this.core;
    const { requests, jobs, painting, front, nextFrame, complete, deeds }: Poll = JSON.parse(
      module.UTF8ToString(module._fp_poll()),
    );
    this.complete = complete;
    this.jobs = jobs;
    // These are about the last thing that was done.
    if (deeds !== this.deeds) {
      for (const topic of ["error", "back"]) dismiss(topic);
      retire("notice");
    }
    this.deeds = deeds;
    if (complete) for (const resolve of this.waiting.splice(0)) resolve();
    if (nextFrame === 0) this.requestFrame();
    else if (nextFrame !== null) this.frameIn(nextFrame * 1000 + 5);
    else clearTimeout(this.timer);
    this.onJobs(jobs);
    if (!this.holding) this.onPanes(front, painting);
    this.unserved.push(...requests);
    const { handlers } = this;
    if (handlers && !this.holding)
      for (const request of this.unserved.splice(0)) void attempt(() => handlers[request.kind](request as never));
    this.onActivity();
  }

  private frameIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.frame(), milliseconds);
  }

  private requestFrame(): void {
    // A hidden page gets no animation frames, but a script may be waiting for the picture.
    if (this.waiting.length > 0) this.frameIn(document.hidden ? 0 : 500);
    if (this.frameRequested) return;
    this.frameRequested = true;
    requestAnimationFrame(() => {
      this.frameRequested = false;
      this.frame();
    });
  }
}
