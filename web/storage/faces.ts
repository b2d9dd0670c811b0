// Pictures of stored drawings, for My drawings.
import type { Bytes } from "../core/core.ts";
import { WorkerQueue } from "../core/worker_queue.ts";
import type { Content, Saved } from "./records.ts";
import type { Store } from "./store.ts";

type Face = Bytes[];

const MOST_KEPT_BYTES = 24e6;

const bytesOf = (face: Face) => face.reduce((sum, part) => sum + part.length, 0);

/** Draws those that are in or near view, one at a time so that only one drawing is in memory, and keeps the latest. */
export class Faces {
  /** A line that flows takes seconds to settle, and no export may wait for that. */
  private readonly worker = new WorkerQueue();
  /** The last used come last. */
  private readonly kept = new Map<string, Face>();
  /** What each frame that has no picture yet does when its turn comes. */
  private readonly turns = new WeakMap<Element, () => Promise<void>>();
  /** Those of them that are in or near view. */
  private readonly near = new Set<Element>();
  private readonly watcher: IntersectionObserver;
  private drawing: AbortController | undefined;

  constructor(
    private readonly store: Store,
    private readonly list: HTMLElement,
  ) {
    const follow = (entries: IntersectionObserverEntry[]) => {
      for (const { target, isIntersecting } of entries)
        isIntersecting && this.turns.has(target) ? this.near.add(target) : this.near.delete(target);
      if (!this.drawing) void this.serve();
    };
    this.watcher = new IntersectionObserver(follow, { root: list, rootMargin: "50% 0px" });
  }

  /** Never settles unless `frame` comes near the view. Rejects if the drawing cannot be opened. */
  of(saved: Saved, version: Content | undefined, frame: HTMLElement): Promise<Face> {
    const size = Math.round(190 * Math.min(devicePixelRatio, 2));
    const key = `${size} ${(version ?? saved).keys} ${saved.id}`;
    const known = this.kept.get(key);
    if (known) return Promise.resolve(this.keep(key, known));
    return new Promise((resolve, reject) => {
      this.turns.set(frame, async () => {
        this.drawing = new AbortController();
        const { signal } = this.drawing;
        try {
          const loaded = await this.store.load(saved.id, version);
          if (!loaded) return;
          const order = () => ({ method: "card" as const, args: { size }, input: loaded.text });
          resolve(this.keep(key, (await this.worker.run({ urgent: false, signal, order, onShare() {} })).parts));
        } catch (error) {
          if (!signal.aborted) reject(error);
        }
      });
      this.watcher.observe(frame);
    });
  }

  /** Gives up all that is not drawn yet. */
  stop(): void {
    this.watcher.disconnect();
    this.near.clear();
    this.drawing?.abort();
  }

  private async serve(): Promise<void> {
    for (let frame = this.next(); frame; frame = this.next()) {
      const turn = this.turns.get(frame);
      this.turns.delete(frame);
      this.near.delete(frame);
      this.watcher.unobserve(frame);
      await turn?.();
    }
    this.drawing = undefined;
  }

  /** Those in view go first. */
  private next(): Element | undefined {
    const view = this.list.getBoundingClientRect();
    const all = [...this.near].filter((frame) => frame.isConnected);
    const inView = (frame: Element) => {
      const { top, bottom } = frame.getBoundingClientRect();
      return bottom > view.top && top < view.bottom;
    };
    return all.find(inView) ?? all[0];
  }

  private keep(key: string, face: Face): Face {
    this.kept.delete(key);
    this.kept.set(key, face);
    let bytes = [...this.kept.values()].reduce((sum, each) => sum + bytesOf(each), 0);
    for (const [oldest, each] of this.kept) {
      if (bytes <= MOST_KEPT_BYTES) break;
      this.kept.delete(oldest);
      bytes -= bytesOf(each);
    }
    return face;
  }
}
