// The core in the page: draws frames while it wants them, and passes on what it asks of the browser.
import { type CallOptions, type Core, decode } from "./core.ts";
import { attempt, dismiss, retire } from "./messages.ts";

/** What the core can ask for, besides the kinds that are given to serve(). */
export type Request =
  | { kind: "message" | "error"; text: string }
  | { kind: "open" | "save" | "share" | "library" | "preferences" }
  | { kind: "save-rule"; name: string; text: string }
  | TextRequest;

export interface TextRequest {
  kind: "edit-text";
  key?: string;
  command?: string;
  numeric?: boolean;
  label: string;
  text: string;
  box: [number, number, number, number];
}

interface Poll {
  requests: Request[];
  nextFrame: number | null;
  complete: boolean;
  /** Rises with each action that goes through. */
  deeds: number;
}

export class Engine {
  onRequest: (request: Request) => void = () => {};
  /** Called after anything that may have changed the drawing or the view. */
  onActivity: () => void = () => {};

  /** Gives a promise for a file that needs work before the core can open it at once. */
  prepare: (bytes: Uint8Array, name: string) => Promise<Uint8Array> | undefined = () => undefined;

  /** Gives a promise for what is opened but is the page's own to deal with, such as a lesson. */
  divert: (input: string | Uint8Array) => Promise<void> | undefined = () => undefined;

  private readonly handlers = new Map<string, (request: never) => unknown>();
  private frameRequested = false;
  private timer: number | undefined;
  private complete = false;
  private deeds = 0;
  private waiting: (() => void)[] = [];

  constructor(readonly core: Core) {}

  /** Handles the core's requests of one kind. A failure is shown to the user. */
  serve<T>(kind: string, handler: (request: T) => unknown): void {
    this.handlers.set(kind, handler);
  }

  /** A call that may change something. For one that only reads, `core` will do. */
  call<T = void>(method: string, args: object = {}, options: CallOptions = {}): T {
    try {
      return this.core.call<T>(method, args, options);
    } finally {
      this.poll();
    }
  }

  /** Runs a command for the artist. Programs and lessons use call(), and get no follow-ups. */
  run(id: string, args: object = {}): void {
    this.call("run", { id, args, by: "artist" });
  }

  /** Changes a setting for the artist. Changes in a row with the same `gesture` make one undo step. */
  set(key: string | undefined, value: unknown, gesture?: number): void {
    this.call("set", { key, value, gesture, by: "artist" });
  }

  get<T>(key: string): T {
    return this.core.call<T>("get", { key });
  }

  /** The drawing as JSON: with the view, with it unless it is the whole page, or without. */
  save(view?: "current" | "chosen"): string {
    return decode(this.core.output("save", { view }));
  }

  link(): string {
    return this.core.call<string>("link", { base: location.href });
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
    const { requests, nextFrame, complete, deeds }: Poll = JSON.parse(module.UTF8ToString(module._fp_poll()));
    this.complete = complete;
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
    for (const request of requests) {
      const handler = this.handlers.get(request.kind);
      if (handler) void attempt(() => handler(request as never));
      else this.onRequest(request);
    }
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
