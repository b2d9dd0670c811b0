// While a sheet is in the page, the style sheet prints it and nothing else. A phone lays the page out again after
// `afterprint`, for each change in its print dialog, so the sheet stays until the user is back at work.
import type { Bytes } from "../core/core.ts";
import type { Engine } from "../core/engine.ts";

import { make, showPixels } from "../page/dom.ts";
import { t } from "../page/words.ts";

/** Of the drawing that the sheet shows. */
let revision: number | undefined;

function removeSheet(): void {
  document.getElementById("print")?.remove();
  revision = undefined;
}

function laySheet(engine: Engine, picture: HTMLElement, width = "", height = ""): void {
  removeSheet();
  Object.assign(picture.style, { width, height });
  const size = make("style", {}, `@page { size: ${width} ${height}; margin: 0; }`);
  document.body.append(make("div", { id: "print" }, size, picture));
  revision = engine.core.call("document").revision;
}

export async function printSvg(engine: Engine, file: Blob): Promise<void> {
  const [, width, height] = /width="([\d.]+mm)" height="([\d.]+mm)"/.exec(await file.slice(0, 1000).text()) ?? [];
  const picture = make("img", { src: URL.createObjectURL(file), alt: "" });
  await new Promise((resolve, reject) => {
    picture.onload = resolve;
    picture.onerror = () =>
      reject(new Error(t("The browser could not draw the page for printing. Export a PDF instead.")));
  }).finally(() => URL.revokeObjectURL(picture.src));
  laySheet(engine, picture, width, height);
  window.print();
}

/** The browser's own menu leaves no time for an export, so it gets pixels. */
export function watchPrinting(engine: Engine): void {
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, removeSheet, { capture: true });
  addEventListener("beforeprint", () => {
    if (document.querySelector("#sheet[open]")) return removeSheet();
    if (revision === engine.core.call("document").revision) return;
    const parts: Bytes[] = [];
    const { columns, width, height } = engine.core.call("printPicture", {}, { onOutput: (part) => parts.push(part) });
    const picture = make("canvas");
    showPixels(picture, parts, columns);
    laySheet(engine, picture, `${width}mm`, `${height}mm`);
  });
}
