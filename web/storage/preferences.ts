// What the browser remembers of the user's tools.
import type { Engine } from "../core/engine.ts";
import { tell } from "../page/messages.ts";
import { readNote, writeNote } from "../page/notes.ts";
import { t } from "../page/words.ts";

export function watchPreferences(engine: Engine): void {
  const load = () => engine.call("loadPreferences", {}, { input: readNote("localStorage", "preferences") ?? "" });
  load();
  // Taking in another tab's presets at once keeps this tab from writing over them.
  addEventListener("storage", ({ key }) => key?.endsWith(".preferences") && load());
}

export function savePreferences(engine: Engine): void {
  if (writeNote("localStorage", "preferences", engine.core.call("preferences"))) return;
  tell(t("This browser's storage is blocked or full, so presets and pen settings last only until you close the page."));
}

/** Each tab keeps its own brush and levels through a reload. A new tab takes those of the last one that was left. */
export function keepKit(engine: Engine): void {
  engine.call("loadKit", {}, { input: readNote("sessionStorage", "kit") ?? readNote("localStorage", "kit") ?? "" });
  const save = () => {
    const kit = JSON.stringify(engine.core.call("kit"));
    for (const area of ["sessionStorage", "localStorage"] as const) writeNote(area, "kit", kit);
  };
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", () => document.hidden && save());
}
