// Usage: node scripts/examples/main.mjs [NAME...], after scripts/build. Paints the examples in the built app, and
// writes them and the pictures of assets/gallery. A lesson's NAME is lesson-NAME.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../lib/browser.mjs";
import { serve } from "../lib/server.mjs";
import { Easel, MARGIN, perform, SIDE } from "./easel.mjs";
import * as flowing from "./flowing.mjs";
import * as grown from "./grown.mjs";
import * as painted from "./painted.mjs";
import * as repeated from "./repeated.mjs";
import { story } from "./story.mjs";

/** @type {Record<string, (easel: Easel) => void>} */
const SCRIPTS = { ...painted, ...grown, ...flowing, ...repeated, story };
const AUTHOR = "FlowPaint example, made by a script";
const wanted = (/** @type {string} */ name) => process.argv.length === 2 || process.argv.includes(name);
const readJson = (/** @type {string} */ path) => JSON.parse(readFileSync(path, "utf8"));

const server = await serve("dist/web");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: SIDE + 2 * MARGIN, height: SIDE + 2 * MARGIN } });

/** Reduces a part of the screen. @param {string} file @param {{x: number, y: number, width: number, height: number}} clip */
async function keepPicture(file, clip) {
  const png = await page.screenshot({ clip, path: `build/examples/${file.replace("webp", "png")}` });
  const address = await page.evaluate(
    async ({ code, resizeWidth }) => {
      const blob = await (await fetch(`data:image/png;base64,${code}`)).blob();
      const bitmap = await createImageBitmap(blob, { resizeWidth, resizeQuality: "high" });
      const canvas = Object.assign(document.createElement("canvas"), { width: bitmap.width, height: bitmap.height });
      canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
      return canvas.toDataURL("image/webp", 0.7);
    },
    { code: png.toString("base64"), resizeWidth: 400 },
  );
  writeFileSync(`assets/gallery/${file}`, address.replace(/.*,/, ""), "base64");
}

/** The paper; or the curve editor's board, if a lesson has that open. */
async function coverBox() {
  if (!(await page.evaluate("flowpaint.widgets()"))["rule.board"]) return { x: 162, y: 17, width: 576, height: 576 };
  await page.setViewportSize({ width: 1500, height: 900 });
  await page.waitForFunction(() => document.querySelector("canvas")?.height === 900);
  await page.evaluate("flowpaint.drawn()");
  const { x, y, width, height } = (await page.evaluate("flowpaint.widgets()"))["rule.board"];
  const side = height - 20;
  return { x: x + (width - side) / 2, y: y + 10, width: side, height: side };
}

try {
  await page.goto(server.url);
  await page.addStyleTag({ content: "#messages { display: none }" });
  for (const { name, title, picture, credit } of readJson("assets/gallery/examples.json")) {
    if (!wanted(name)) continue;
    const [easel, script, path] = [new Easel(), SCRIPTS[name], `assets/examples/${name}.json`];
    easel.set({ "ui.visible": false, "depth.follow-zoom": false, "depth.min": 0, "brush.slow": false, tool: "brush" });
    easel.set({ "symmetry.kind": "none" });
    easel.run("file.new");
    if (script) script(easel);
    else easel.open(readFileSync(path));
    // What is stored is then just what a link to it gives.
    easel.run("flow.settle");
    easel.acts.push(["drawn"]);
    easel.set({ "drawing.title": title, "drawing.author": credit ? `${AUTHOR}. ${credit}` : AUTHOR });
    await page.evaluate(perform, easel.acts);
    if (script) writeFileSync(path, await page.evaluate("flowpaint.save()"));
    await keepPicture(picture, { x: MARGIN, y: MARGIN, width: SIDE, height: SIDE });
  }

  for (const name of readdirSync("assets/lessons").map((file) => file.replace(".json", ""))) {
    if (!wanted(`lesson-${name}`)) continue;
    const { cover = 1, title } = readJson(`assets/lessons/${name}.json`);
    await page.setViewportSize({ width: 1260, height: 610 });
    await page.goto(`${server.url}#lesson=${name}&step=${cover}`);
    await page.getByRole("region", { name: title }).getByRole("heading").waitFor();
    await page.evaluate("flowpaint.drawn()");
    await keepPicture(`lesson-${name}.webp`, await coverBox());
  }
} finally {
  await browser.close();
  server.close();
}
