import { isTyping } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { isMac } from "./screen.ts";

/** Only the keys that the core uses are kept from the browser. */
export function watchKeyboard(engine: Engine): void {
  for (const type of ["keydown", "keyup"] as const) {
    addEventListener(type, (event) => {
      const up = type === "keyup";
      const onButton = event.target instanceof HTMLButtonElement && (event.code === "Space" || event.key === "Enter");
      if (!up && (isTyping(event.target) || onButton || document.querySelector("dialog[open]"))) return;
      const used = engine.call<boolean>("key", {
        key: event.key ?? "",
        code: event.code ?? "",
        mod: event.ctrlKey || event.metaKey,
        shift: event.shiftKey,
        alt: event.altKey || (!isMac && event.getModifierState?.("AltGraph") === true),
        up,
      });
      if (used) event.preventDefault();
    });
  }
}
