// Files as people really have them, opened in the page.
import { readdirSync, readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "../cli/command.js";
import { keptColour } from "../cli/readers.js";
import { artIn, unlikeness } from "./clip_art.js";
import { expect, messages, test } from "./fixtures.js";

const open = (studio, bytes) => studio.page.evaluate((all) => window.flowpaint.open(all), [...bytes]);

test("clip art looks as the browser shows it", async ({ studio, context }) => {
  const viewer = await context.newPage();
  for (const name of readdirSync("tests/cases/clip-art")) {
    const svg = readFileSync(`tests/cases/clip-art/${name}`, "utf8");
    await viewer.setContent(`<img width="400" src="data:image/svg+xml;base64,${btoa(svg)}">`);
    const shown = PNG.sync.read(await viewer.locator("img").screenshot());
    await studio.page.bringToFront();
    await studio.api.run("file.new");
    await studio.api.open(svg);
    expect.soft(unlikeness(artIn(await studio.api.save()), shown), name).toBeLessThan(0.005);
  }
});

test("clip art loses its background, and nothing in it runs or loads", async ({ studio, site }) => {
  const asked = [];
  studio.page.on("response", (response) => response.url().includes("fetched") && asked.push(response.url()));
  await studio.api.open(`<svg viewBox="0 0 100 100" onload="parent.ran = true">
    <style>@import url(${site}fetched.css); path { cursor: url(${site}fetched.png), auto; mask: url(${site}fetched.svg#m) }</style>
    <link xmlns="http://www.w3.org/1999/xhtml" rel="stylesheet" href="${site}fetched.css"/>
    <script>parent.ran = true</script><use href="${site}fetched.svg#a"/><text>Hi</text>
    <path d="M0 0h100v100H0z" fill="#fff"/><circle cx="50" cy="50" r="20" fill="hsl(0 100% 50%)"/></svg>`);
  await expect(messages(studio)).toContainText("its background, links to other files, scripts, text.");
  const { parts } = JSON.parse(await studio.api.save()).layers.at(-1).ownArt[0];
  expect(parts.map(({ colour }) => colour)).toEqual(["#ff0000"]);
  expect([await studio.page.evaluate(() => window.ran), asked]).toEqual([undefined, []]);
  const endless = '<svg><g id="a"><use href="#a"/><use href="#a"/><circle r="5"/></g></svg>';
  await expect(studio.api.open(endless)).rejects.toThrow("too intricate");
});

test("a photo's colour profile counts", async ({ studio }) => {
  await open(studio, readFileSync("tests/cases/photos/colour-profile.jpg"));
  for (const value of keptColour(await studio.api.save())) expect(Math.abs(value - 128)).toBeLessThan(3);
});

test("a lesson opens in any encoding, with comments, and fenced as code", async ({ studio, page }) => {
  const bytes = readFileSync("tests/cases/lesson-encoding.json");
  const text = bytes.toString("latin1");
  for (const [i, variant] of [
    bytes,
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`// For Monday {\n${text.replace('"steps"', '/* one */ "steps"')}`),
    Buffer.from(`\`\`\`json\n${text}\n\`\`\``),
    Buffer.from(JSON.stringify({ padding: "x".repeat(9000), ...JSON.parse(text) })),
  ].entries()) {
    await open(studio, variant);
    await expect(page.getByText("Répétez le même pliage."), `variant ${i}`).toBeVisible();
    await page.goBack();
    await expect(page.getByText("Répétez le même pliage.")).toBeHidden();
  }
});

test("an export without its drawing says so", async ({ studio }) => {
  flowpaint("curve", "flowsnake", "--depth", "5", "-o", scratch("bare.svg"));
  await expect(studio.api.open(readFileSync(scratch("bare.svg"), "utf8"))).rejects.toThrow("without its drawing");
  await expect(studio.api.open("https://example.org/cat.jpg")).rejects.toThrow("copy the image itself");
});
