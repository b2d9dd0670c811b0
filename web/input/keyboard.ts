import type { Engine } from "../core/engine.ts";
import { isMac } from "../core/screen.ts";
import { isTyping } from "../page/dom.ts";

/** Whether a button, a link, a slider or a switch has a use for this key. */
function isForControl({ target, code }: KeyboardEvent): boolean {
  if (target instanceof HTMLInputElement) return /^(Arrow|Page|Home|End|Space)/.test(code);
  return (
    (target instanceof HTMLButtonElement || target instanceof HTMLAnchorElement) &&
    /^(Space|(Numpad)?Enter)$/.test(code)
  );
}

/** Pasting comes as an event of its own, with what is pasted; and text that is selected is the browser's to copy. */
function isForClipboard({ ctrlKey, metaKey, key, code }: KeyboardEvent): boolean {
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code?.slice(3);
  return (ctrlKey || metaKey) && (letter === "V" || (letter === "C" && getSelection()?.isCollapsed === false));
}

/** Only the keys that the core uses are kept from the browser. */
export function watchKeyboard(engine: Engine, canvas: HTMLCanvasElement): void {
  for (const type of ["keydown", "keyup"] as const) {
    addEventListener(type, (event) => {
      const up = type === "keyup";

      if (!up && (isForControl(event) || document.querySelector("dialog[open]"))) return;
      if (!up && isForClipboard(event)) return;
      if (!up && isTyping(event.target)) {
        // A field has no use for these, and leaving it gives the core what was typed.
        if (!(event.ctrlKey || event.metaKey) || event.altKey || !/^[kops]$/.test(event.key)) return;
        canvas.focus();
      }
      const used = engine.call("key", {
        key: event.key ?? "",
        code: event.code ?? "",
        mod: event.ctrlKey || event.metaKey,
        shift: event.shiftKey,
        alt: event.altKey || (!isMac && event.getModifierState?.("AltGraph") === true),
        repeat: event.repeat,
        onPicture: event.target === canvas || event.target === document.body,
        time: event.timeStamp / 1000,
        up,
      });
      if (used) event.preventDefault();
    });
  }
}
