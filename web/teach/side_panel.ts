// The panel beside the picture, for lessons and the construction view.
import { byId, make } from "../page/dom.ts";

/** The canvas gives way to what is shown, and the core hears of it at once. */
export function makeRoom(className: string, on: boolean): void {
  if (document.body.classList.contains(className) === on) return;
  document.body.classList.toggle(className, on);
  dispatchEvent(new Event("resize"));
}

export class SidePanel {
  readonly element = make("aside", { id: "side", hidden: true });

  constructor() {
    const canvas = byId("canvas", HTMLCanvasElement);
    canvas.after(this.element);
    // After a press the arrow keys go on steering the view, not the control that was pressed.
    this.element.addEventListener("click", ({ target, detail }) => {
      const typing = target instanceof HTMLInputElement && target.type === "text";
      if (detail > 0 && !typing && !document.querySelector("dialog[open]") && getSelection()?.type !== "Range")
        canvas.focus();
    });
  }

  show(content: HTMLElement | undefined): void {
    if (this.element.firstElementChild === (content ?? null)) return;
    if (!content && this.element.contains(document.activeElement)) byId("canvas", HTMLCanvasElement).focus();
    this.element.replaceChildren(...(content ? [content] : []));
    this.element.hidden = !content;
    makeRoom("with-side", content !== undefined);
  }
}
