// The app in another page's iframe: view only, with no panels, and with nothing read from or written to storage.
import type { Engine } from "../core/engine.ts";
import { byId, make, makeButton } from "../page/dom.ts";
import { t } from "../page/words.ts";
import { appAddress } from "./class_links.ts";
import { setText } from "./controls.ts";
import { makeRoom } from "./side_panel.ts";

export const isEmbed = () => new URLSearchParams(location.search).has("embed");

export function captionOf(engine: Engine): [string, string] {
  return [engine.get("drawing.title"), engine.get("drawing.author")];
}

/** Returns what keeps its caption up to date. */
export function becomeEmbed(engine: Engine): () => void {
  const canvas = byId("canvas", HTMLCanvasElement);
  const caption = make("p");
  const open = make("a", { target: "_blank", rel: "noopener", href: appAddress() }, t("Open in FlowPaint"));
  open.dataset.widget = "embed.open";
  // A script may have changed the drawing, and a link is too slow to make after every change.
  for (const type of ["pointerenter", "pointerdown", "focus", "click"]) {
    open.addEventListener(type, () => {
      open.href = engine.core.call("link", { base: appAddress() });
    });
  }
  const button = (id: string, text: string, label: string) =>
    Object.assign(
      makeButton(id, text, () => engine.run(id)),
      { ariaLabel: label, title: label },
    );
  const zoom = [
    button("view.zoom-out", "−", t("Zoom out")),
    button("view.zoom-in", "+", t("Zoom in")),
    button("view.fit", t("Fit"), t("Fit the page")),
  ];
  canvas.after(make("footer", { id: "embed-bar" }, caption, ...zoom, open));
  // Until the drawing is pressed, the wheel scrolls the page round it.
  const passWheel = (event: WheelEvent) => !event.ctrlKey && !document.hasFocus() && event.stopPropagation();
  addEventListener("wheel", passWheel, { capture: true });
  makeRoom("embedded", true);
  engine.call("embed");
  return () => setText(caption, captionOf(engine).filter(Boolean).join(" · "));
}
