// Shapes and paints the text that the panels' fonts cannot show. src/ui/typesetter.cpp is the other side.
import { runsFromRight } from "../page/direction.ts";
import { make } from "../page/dom.ts";

/** ImGui sizes a font by its ascent and descent, which are these shares of Inter's em. */
const ASCENT = 0.969;
const DESCENT = 0.241;

let context: CanvasRenderingContext2D | null | undefined;

function pen(height: number, bold: boolean): CanvasRenderingContext2D | null {
  context ??= make("canvas").getContext("2d", { willReadFrequently: true });
  // Chinese and Japanese write some characters differently.
  if (context) context.canvas.lang = document.documentElement.lang;
  // Not the page's Inter: that may arrive between measuring and painting.
  if (context) context.font = `${bold ? 600 : 400} ${height / (ASCENT + DESCENT)}px system-ui, sans-serif`;
  return context;
}

/** Lengths are in device pixels. */
export const shaper = {
  width: (text: string, height: number, bold: boolean): number => pen(height, bold)?.measureText(text).width ?? 0,

  /** White RGBA, with the line in the middle of its rows. */
  paint(text: string, height: number, bold: boolean, columns: number, rows: number): Uint8ClampedArray {
    Object.assign(pen(height, bold)?.canvas ?? {}, { width: columns, height: rows });
    const sized = pen(height, bold);
    if (!sized) return new Uint8ClampedArray();
    sized.textAlign = "left";
    // The isolate gives the text the direction of its first letter; but a line of an Arabic paragraph may start with any.
    const fromRight = document.dir === "rtl" && runsFromRight(text);
    sized.fillText(
      `${fromRight ? "\u2067" : "\u2068"}${text}\u2069`,
      0,
      (rows - height) / 2 + (height * ASCENT) / (ASCENT + DESCENT),
    );
    return sized.getImageData(0, 0, columns, rows).data.map((value, i) => (i % 4 === 3 ? value : 255));
  },
};
