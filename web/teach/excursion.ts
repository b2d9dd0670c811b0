// Lessons and slides borrow the canvas. The user's own drawing keeps its history and its view, and comes back afterwards.
import type { Engine } from "../core/engine.ts";

export function documentOf(engine: Engine): number {
  return engine.core.call("document").document;
}

export class Excursion {
  private readonly home: number;

  constructor(private readonly engine: Engine) {
    this.home = documentOf(engine);
  }

  /** The open drawing is the excursion's: the core forgets it once it is left, and undo does not lead out of it. */
  claim(): void {
    this.engine.core.call("lendDrawing");
  }

  /** The open drawing becomes the user's. */
  keep(): void {
    this.engine.core.call("lendDrawing", { keep: true });
  }

  goHome(): void {
    // Only a blank page or a link is ever forgotten to save memory.
    if (!this.engine.call("reopen", { document: this.home }))
      this.engine.call("run", { id: "file.new", args: { look: "usual" } });
  }
}
