// What phones, tablets, printers and real GPUs do, as far as Chromium can stand in for them.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { serve } from "../../scripts/lib/server.mjs";
import { flowpaint, scratch } from "../cli/command.js";
import { mismatch, render, run } from "../cli/readers.js";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";

test.use({ serviceWorkers: "allow" });

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1180, height: 820 } });

  test("a flat finger paints, and a release that never comes does no harm", async ({ studio, page }) => {
    await studio.fingers([[500, 300, 62]]);
    await page.evaluate(() =>
      addEventListener("pointerup", (event) => event.stopPropagation(), { capture: true, once: true }),
    );
    await studio.fingers([[500, 420]]);
    await studio.fingers([[420, 540]], [[600, 540]]);
    const places = [300, 420, 540].map((y) => [500, y]);
    expect(await studio.levels(places)).toEqual([5, 5, 5]);
  });

  test("file dialogs, the keyboard and the clipboard start inside a real click", async ({ studio, page }) => {
    await page.evaluate(() => {
      window.starts = [];
      const note = (what) => window.starts.push(`${what} in ${window.event?.isTrusted && window.event.type}`);
      const { focus } = HTMLElement.prototype;
      HTMLInputElement.prototype.click = () => note("dialog");
      navigator.clipboard.writeText = async () => note("clipboard");
      HTMLTextAreaElement.prototype.focus = function () {
        note("keyboard");
        focus.call(this);
      };
    });
    const last = () => page.evaluate(() => window.starts.at(-1));
    await studio.tap("menu.File", "menu.file.open");
    await expect.poll(last).toBe("dialog in click");
    await studio.api.run("tool.text");
    await studio.fingers([[500, 300]]);
    await expect.poll(last).toBe("keyboard in click");
    await studio.tap("file.share");
    await expect.poll(last).toBe("clipboard in click");
  });

  test("a number that may be negative gets a keyboard with a minus", async ({ studio, page }) => {
    await studio.api.open([...readFileSync("tests/cases/photos/pure-black.png")]);
    await studio.tap("ui.sheet");
    await expect(page.locator('[data-control="photo.brightness.field"]')).not.toHaveAttribute("inputmode");
    await expect(page.locator('[data-control="photo.pen.field"]')).toHaveAttribute("inputmode", "decimal");
  });
});

test.describe("on an iPad Pro", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1366, height: 1024 }, deviceScaleFactor: 2 });

  test("sixteen coloured layers keep within 256 MB of textures", async ({ unopened, page, site }) => {
    await page.addInitScript(() => {
      const gl = WebGL2RenderingContext.prototype;
      const { texImage2D, deleteTexture } = gl;
      window.textures = new Map();
      gl.texImage2D = function (...args) {
        const [, , format, width, height] = args;
        window.textures.set(this.getParameter(this.TEXTURE_BINDING_2D), width * height * (format === this.RG8 ? 2 : 4));
        texImage2D.apply(this, args);
      };
      gl.deleteTexture = function (texture) {
        window.textures.delete(texture);
        deleteTexture.call(this, texture);
      };
    });
    const studio = await unopened.visit(site);
    await studio.fingers([[500, 400]], [[700, 400]]);
    await studio.set({ "layer.colouring": "along" });
    const sharp = await studio.darkness([600, 400]);
    const drawing = JSON.parse(await studio.api.save());
    drawing.layers.push(...Array(15).fill({ ...drawing.layers[0], visible: false }));
    await studio.api.open(JSON.stringify(drawing));
    await studio.api.run("view.zoom", { factor: 1.001, x: 600, y: 400 });
    expect(await studio.darkness([600, 400])).toBeCloseTo(sharp, 1);
    expect(sharp).toBeGreaterThan(0.1);
    const bytes = await page.evaluate(() => [...window.textures.values()].reduce((a, b) => a + b));
    expect(bytes).toBeLessThan(256e6);
  });
});

for (const [refused, method, answer, words] of [
  ["shader", "getProgramParameter", false, "refuse to draw"],
  ["framebuffer", "checkFramebufferStatus", 0x8cdd, "no room"],
]) {
  test(`a ${refused} that the GPU refuses is said, and the drawing can be saved`, async ({ unopened, page, site }) => {
    await page.addInitScript(
      ([method, answer]) => {
        const real = WebGL2RenderingContext.prototype[method];
        WebGL2RenderingContext.prototype[method] = function (...args) {
          return args.length === 1 || args[1] === this.LINK_STATUS ? answer : real.apply(this, args);
        };
      },
      [method, answer],
    );
    const studio = await unopened.visit(site);
    await expect(messages(studio)).toContainText(words);
    const { text } = await studio.download(() => page.getByRole("button", { name: "Save a file" }).click());
    expect(JSON.parse(text).layers).toHaveLength(1);
  });
}

test("flat varyings come from the first vertex where that is offered", async ({ unopened, page, site }) => {
  await page.addInitScript(() => {
    const { getExtension } = WebGL2RenderingContext.prototype;
    const provokingVertexWEBGL = (convention) => Object.assign(window, { convention });
    WebGL2RenderingContext.prototype.getExtension = function (name) {
      return name === "WEBGL_provoking_vertex"
        ? { FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d, provokingVertexWEBGL }
        : getExtension.call(this, name);
    };
  });
  await unopened.visit(site);
  expect(await page.evaluate(() => window.convention)).toBe(0x8e4d);
});

test("the browser's own Print gives the drawing at true size, as it is by then", async ({ studio, page }) => {
  await page.pdf({ preferCSSPageSize: true });
  await studio.api.open(readFileSync("assets/examples/heron.json", "utf8"));
  await page.pdf({ path: scratch("printed.pdf"), preferCSSPageSize: true });
  expect(run("pdfinfo", scratch("printed.pdf")).toString()).toMatch(/Pages: +1\n/);
  flowpaint("export", "assets/examples/heron.json", "--transparent", "-o", scratch("exported.pdf"));
  const [exported, printed] = ["exported.pdf", "printed.pdf"].map((name) => render(scratch(name), 100));
  expect(Math.abs(exported.width - printed.width)).toBeLessThan(4);
  expect(mismatch(exported, printed)).toBeLessThan(0.15);
});

test("a page that stalls half way gives way to the one that is kept", async ({ unopened, page }) => {
  let stalls = false;
  const server = createServer(({ url }, response) => {
    const type = { "": "text/html", js: "text/javascript" }[url.split(".")[1] ?? ""] ?? "application/octet-stream";
    const bytes = readFileSync(`dist/web${url === "/" ? "/index.html" : url}`);
    response.writeHead(200, { "content-type": type });
    if (stalls && url === "/") response.write(bytes.subarray(0, 2000));
    else response.end(bytes);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const studio = await unopened.visit(`http://127.0.0.1:${server.address().port}/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  stalls = true;
  await studio.reload();
  await studio.drag(ACROSS);
  expect(await studio.levels([MIDDLE])).toEqual([5]);
  server.closeAllConnections();
  server.close();
});

test("after a new release, an open page still exports a GIF, and says why a font is gone", async ({
  unopened,
  page,
}) => {
  cpSync("dist/web", scratch("host"), { recursive: true });
  const server = await serve(scratch("host"));
  const studio = await unopened.visit(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const [, release] = readFileSync("dist/web/index.html", "utf8").match(/app-(\w+)\.js/);
  const encoders = readdirSync("dist/web").find((name) => name.startsWith("encoders-"));
  const worker = readFileSync("dist/web/service-worker.js", "utf8");
  writeFileSync(
    scratch("host/service-worker.js"),
    worker.replaceAll(`"${release}"`, '"next"').replaceAll(`"${encoders}"`, '"icon-192.png?next"'),
  );
  for (const name of [encoders, "fonts"]) rmSync(scratch(`host/${name}`), { recursive: true });
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(messages(studio)).toContainText("A new version");
  const gif = await page.evaluate(async () => [...(await window.flowpaint.export("gif", { size: 64 })).slice(0, 3)]);
  expect(String.fromCharCode(...gif)).toBe("GIF");
  await studio.api.run("text.add", { x: 500, y: 400, text: "Hello" });
  await expect(messages(studio)).toContainText("has been updated");
  server.close();
});
