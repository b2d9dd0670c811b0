// Lessons and slides borrow the canvas. The user's own drawing stays in the history, and comes back afterwards.
import type { DocumentState } from "./autosave.ts";
import type { Engine } from "./engine.ts";

export function documentOf(engine: Engine): number {
  return engine.core.call<DocumentState>("document").document;
}

export class Excursion {
  private readonly home: number;
  private readonly text: string;

  constructor(private readonly engine: Engine) {
    this.home = documentOf(engine);
    this.text = engine.save();
  }

  goHome(): void {
    const { engine } = this;
    const revision = () => engine.core.call<DocumentState>("document").revision;
    // The page hears of it once, so that it draws and saves none of the drawings in between.
    for (let before = -1; documentOf(engine) !== this.home && before !== revision(); ) {
      before = revision();
      engine.core.call("run", { id: "edit.undo" });
    }
    // A long excursion may have pushed it out of the history.
    if (documentOf(engine) !== this.home) engine.core.call("open", {}, { input: this.text });
    engine.poll();
  }
}
