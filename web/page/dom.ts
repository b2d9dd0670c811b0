import type { Bytes } from "../core/core.ts";

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** `name` is the one that widgets() lists it under. */
export function makeButton(name: string, label: string, action: () => void): HTMLButtonElement {
  const button = make("button", { type: "button", onclick: action }, label);
  button.dataset.widget = name;
  return button;
}

/** A dialog that its close button, or a press outside it, closes. */
export function dialogById(id: string): HTMLDialogElement {
  const dialog = byId(id, HTMLDialogElement);
  dialog.querySelector("header .close")?.addEventListener("click", () => dialog.close());
  dialog.addEventListener("pointerdown", ({ target, clientX, clientY }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom)) dialog.close();
  });
  return dialog;
}

/** Shows a picture from the core, which is square unless `columns` says otherwise. */
export function showPixels(canvas: HTMLCanvasElement, [rgba]: Bytes[], columns?: number): void {
  if (!rgba) return;
  canvas.width = columns ?? Math.sqrt(rgba.length / 4);
  canvas.height = rgba.length / 4 / canvas.width;
  canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(rgba.buffer), canvas.width), 0, 0);
}

export function isTyping(target: EventTarget | null): boolean {
  return (
    (target instanceof HTMLInputElement && !["range", "checkbox"].includes(target.type)) ||
    target instanceof HTMLTextAreaElement
  );
}
