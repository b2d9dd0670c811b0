// Starts Firefox and WebKit, each with as much of Playwright's Page as Studio needs. Playwright itself drives only its
// own builds of them. Puppeteer speaks WebDriver BiDi to a plain Firefox, and Selenium speaks WebDriver to WebKitGTK.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";
import { Builder, By } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { browsers } from "../../scripts/lib/browser.mjs";

const WINDOW = { width: 1280, height: 800 };

/** On Linux, both need an X server for WebGL. One of their own keeps the focus and the pointer to themselves. */
export async function startDisplay() {
  if (process.platform !== "linux") return { env: process.env, stop() {} };
  const server = spawn("Xvfb", ["-displayfd", "1", "-noreset", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(server.stdout, "data");
  const env = { ...process.env, DISPLAY: `:${Number(number)}`, GDK_BACKEND: "x11", MOZ_ENABLE_WAYLAND: "0" };
  return { env, stop: () => server.kill() };
}

async function firefox(env, folder) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: browsers.firefox,
    headless: false,
    userDataDir: folder, // Ubuntu's Firefox is a snap, which cannot see /tmp.
    timeout: 0,
    protocolTimeout: 300_000,
    env,
  });
  const [page] = await browser.pages();
  page.setDefaultTimeout(0);
  page.on("dialog", (dialog) => dialog.accept());
  await page.setViewport(WINDOW);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (code, argument) => page.evaluate(code, argument),
    mouse: page.mouse,
    screenshot: async ({ clip }) => Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}

async function webkit(env) {
  const port = await findFreePort("127.0.0.1");
  const args = ["--host=127.0.0.1", `--port=${port}`];
  const service = new DriverService(browsers.webkit, { hostname: "127.0.0.1", port, args, env });
  const driver = await new Builder()
    .usingServer(await service.start())
    .withCapabilities({ browserName: "MiniBrowser", timeouts: { script: 300_000 } })
    .build();
  const evaluate = (code, argument) => driver.executeScript(code, argument);

  // The window's frame has its size only some time after the start.
  await driver.wait(async () => {
    const [width, height, ...outer] = await evaluate(() => [innerWidth, innerHeight, outerWidth, outerHeight]);
    if (width === WINDOW.width && height === WINDOW.height) return true;
    const size = { width: outer[0] + WINDOW.width - width, height: outer[1] + WINDOW.height - height };
    await driver.manage().window().setRect(size);
  });

  const move = (x, y) => driver.actions().move({ x: Math.round(x), y: Math.round(y), duration: 0 });
  return {
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    evaluate,
    mouse: {
      move: (x, y) => move(x, y).perform(),
      down: () => driver.actions().press().perform(),
      up: () => driver.actions().release().perform(),
      click: (x, y) => move(x, y).click().perform(),
    },
    async screenshot({ clip = { x: 0, y: 0, ...WINDOW } }) {
      const part = new PNG(clip);
      const whole = PNG.sync.read(Buffer.from(await driver.takeScreenshot(), "base64"));
      PNG.bitblt(whole, part, clip.x, clip.y, clip.width, clip.height);
      return PNG.sync.write(part);
    },
    upload: (selector, path) => driver.findElement(By.css(selector)).sendKeys(path),
    close: () => driver.quit().finally(() => service.kill()),
  };
}

export const engines = { firefox, webkit };
