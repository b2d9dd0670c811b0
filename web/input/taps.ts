// iOS opens a file dialog, the keyboard or the clipboard only inside a click, and makes no click of a touch whose
// start was cancelled. So a tap on a control is left alone, and what it asks of the browser waits for its click.
import type { Engine } from "../core/engine.ts";

/** A finger that has gone further, in pixels, makes no click. */
const SLOP = 10;
/** A long press makes none either. */
const PATIENCE_MS = 400;

export class Taps {
  /** Where the latest finger or pen came down, while it may become a click that matters. */
  private start: PointerEvent | undefined;
  private timer: number | undefined;

  constructor(
    private readonly engine: Engine,
    canvas: HTMLCanvasElement,
  ) {
    canvas.addEventListener("click", () => this.serve());
    // On the paper, an iPad drops quick pen strokes and shows its magnifier unless this is cancelled.
    canvas.addEventListener("touchstart", (event) => this.start || event.preventDefault(), { passive: false });
  }

  /** Call it once the core has had the event. */
  follow(event: PointerEvent): void {
    const { start } = this;
    if (event.type === "pointerdown") {
      this.serve();
      const matters = event.pointerType !== "mouse" && event.isTrusted;
      this.start = matters && this.engine.core.call("awaitsClick", { pointer: event.pointerId }) ? event : undefined;
    }
    if (event.type !== "pointerup" || event.pointerId !== start?.pointerId) return;
    this.start = undefined;
    if (Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > SLOP) return;
    this.engine.holding = true;
    this.timer = window.setTimeout(() => this.serve(), PATIENCE_MS);
  }

  private serve(): void {
    clearTimeout(this.timer);
    if (!this.engine.holding) return;
    this.engine.holding = false;
    this.engine.poll();
  }
}
