// Pictures of stored drawings, for My drawings.
import type { Bytes } from "../core/core.ts";
import type { Jobs } from "../core/jobs.ts";
import type { Content, Saved } from "./records.ts";
import type { Store } from "./store.ts";

export interface Face {
  title: string;
  picture: Bytes[];
}

/** Draws one at a time, so that only one drawing is in memory, and remembers what it drew until it is cleared. */
export class Faces {
  private readonly drawn = new Map<string, Face>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly jobs: Jobs,
    private readonly store: Store,
  ) {}

  /** Gives nothing if the picture is no longer `wanted` when its turn comes. Rejects if the drawing cannot be opened. */
  of(saved: Saved, version: Content | undefined, wanted: () => boolean): Promise<Face | undefined> {
    const key = `${saved.id} ${saved.title} ${(version ?? saved).keys}`;
    if (this.drawn.has(key)) return Promise.resolve(this.drawn.get(key));
    const face = this.queue.then(async () => {
      const loaded = wanted() ? await this.store.load(saved.id, version) : undefined;
      if (!loaded) return undefined;
      const size = Math.round(190 * Math.min(devicePixelRatio, 2));
      const { value, parts } = await this.jobs.run("card", { size }, loaded.text);
      this.drawn.set(key, { title: value, picture: parts });
      return this.drawn.get(key);
    });
    this.queue = face.catch(() => {});
    return face;
  }

  clear(): void {
    this.drawn.clear();
  }
}
