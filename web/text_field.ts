// A real input over one of the panels' fields. SDL would give no on-screen keyboard, accents or clipboard.
import { byId, make } from "./dom.ts";
import type { Engine, TextRequest } from "./engine.ts";
import { attempt } from "./messages.ts";

export function editText(engine: Engine, request: TextRequest): void {
  const [x, y, width, height] = request.box;
  const input = make("input", {
    id: "text-field",
    value: request.text,
    placeholder: request.numeric ? "" : request.label,
    ariaLabel: request.label,
    inputMode: request.numeric ? "decimal" : "text",
    enterKeyHint: "done",
    autocomplete: "off",
  });
  input.dataset.widget = "text-field";
  Object.assign(input.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });

  let cancelled = false;
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.stopPropagation();
    cancelled = event.key === "Escape";
    byId("canvas", HTMLCanvasElement).focus();
  });
  input.addEventListener(
    "blur",
    () => {
      input.remove();
      const text = input.value.trim();
      if (cancelled || text === request.text) return;
      void attempt(() => {
        if (request.command) engine.run(request.command, { name: text });
        else engine.set(request.key, text);
      });
    },
    { once: true },
  );
  document.body.append(input);
  input.focus();
  input.select();
}
