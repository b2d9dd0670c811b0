// Drives the real page as a user would: by mouse, pen and finger, and by the controls that widgets() lists.
import { PNG } from "pngjs";

function rememberStart(start) {
  try {
    const stored = JSON.parse(localStorage.getItem("flowpaint.preferences") ?? "{}");
    localStorage.setItem("flowpaint.preferences", JSON.stringify({ start, ...stored }));
  } catch {
    // Storage is blocked, or a test has damaged it.
  }
}

export class Studio {
  constructor(page) {
    this.page = page;
    /** window.flowpaint, from outside the page. */
    this.api = new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) =>
            page.evaluate(([name, args]) => window.flowpaint[name](...args), [name, args]),
      },
    );
  }

  /** Most tests know the levels of the classic island, so it is the look that was chosen last, unless `start` is null. */
  async visit(url, { start = "island" } = {}) {
    if (start) await this.page.addInitScript(rememberStart, start);

    await this.page.goto(url);
    await this.ready();
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  ready() {
    return this.page.evaluate(() => window.flowpaint.ready);
  }

  async set(settings) {
    for (const [key, value] of Object.entries(settings)) await this.api.set(key, value);
  }

  levels(points) {
    return this.page.evaluate((all) => Promise.all(all.map(([x, y]) => window.flowpaint.levelAt(x, y))), points);
  }

  async devtools(method, params) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    return this.session.send(method, params);
  }

  async drag([first, ...rest], button = "left") {
    await this.page.mouse.move(...first);
    await this.page.mouse.down({ button });
    for (const point of rest) await this.page.mouse.move(...point);
    await this.page.mouse.up({ button });
  }

  /** One pen event. `type` is Pressed, Moved or Released. */
  pen(type, [x, y], force = 0.5, more = {}) {
    const buttons = type === "Released" ? 0 : 1;
    const event = { type: `mouse${type}`, x, y, force, pointerType: "pen", button: "left", buttons, clickCount: 1 };
    return this.devtools("Input.dispatchMouseEvent", { ...event, ...more });
  }

  async penStroke(points, force = 0.5) {
    for (const [i, point] of points.entries()) await this.pen(i === 0 ? "Pressed" : "Moved", point, point[2] ?? force);
    await this.pen("Released", points.at(-1), 0);
  }

  /** `type` is Start, Move, End or Cancel; `fingers` are all that are down afterwards. */
  touch(type, fingers = [], more = {}) {
    const touchPoints = fingers.map(([x, y, radius = 8], id) => ({ x, y, id, radiusX: radius, radiusY: radius }));
    return this.devtools("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints, ...more });
  }

  /** Each step lists the fingers' places. */
  async fingers(first, ...steps) {
    await this.touch("Start", first);
    for (const step of steps) await this.touch("Move", step);
    await this.touch("End");
  }

  /** A tap that is short by its own time stamps, however busy the machine is. */
  async quickTap(fingers) {
    const timestamp = Date.now() / 1000;
    await this.touch("Start", fingers, { timestamp });
    await this.touch("End", [], { timestamp: timestamp + 0.1 });
  }

  async widget(name) {
    await this.api.drawn();
    const all = await this.api.widgets();
    if (!all[name]) throw new Error(`No control "${name}" among: ${Object.keys(all).join(", ")}`);
    return all[name];
  }

  async middleOf(name, share = 0.5) {
    const { x, y, width, height } = await this.widget(name);
    return [x + width * share, y + height / 2];
  }

  async click(...names) {
    for (const name of names) await this.page.mouse.click(...(await this.middleOf(name)));
  }

  /** Scrolls the panel that the mouse is over, until a control is in sight. */
  async scrollTo(name) {
    for (let left = 20; left > 0 && !(await this.api.widgets())[name]; left--) {
      await this.page.mouse.wheel(0, 100);
      await this.api.drawn();
    }
  }

  async tap(...names) {
    for (const name of names) await this.fingers([await this.middleOf(name)]);
  }

  async type(name, text) {
    await this.click(name);
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press("Enter");
  }

  /** Until the returned function is called, the worker gets no job, so one lasts however fast the machine is. */
  async holdWorker() {
    const hold = await this.page.evaluateHandle(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = () => {};
      return () => Object.assign(Worker.prototype, { postMessage }) && undefined;
    });
    return () => hold.evaluate((release) => release());
  }

  /** The status line's length comes from the worker, in its own time. Its element follows within a quarter second. */
  async measured() {
    await this.api.drawn();
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 260)));
    await this.page.getByText("· about ").waitFor({ state: "detached" });
    await this.api.drawn();
  }

  /** The screen's pixels, once the picture is complete. */
  async pixels(clip) {
    await this.api.drawn();

    return PNG.sync.read(await this.page.screenshot(clip ? { clip } : {}));
  }

  /** The mean darkness, 0 to 1, of a square of the screen. */
  async darkness([x, y], half = 10) {
    const { data } = await this.pixels({ x: x - half, y: y - half, width: 2 * half, height: 2 * half });
    let sum = 0;
    for (let i = 0; i < data.length; i += 4) sum += 1 - data[i + 1] / 255;
    return sum / (data.length / 4);
  }

  /** Answers the file dialog that `action` opens. */
  async choose(action, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), action()]);
    await chooser.setFiles(files);
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
    return { name: download.suggestedFilename(), text: bytes.toString() };
  }
}

/** `count` points from one point to another, both included. */
export function along([x0, y0], [x1, y1], count) {
  return Array.from({ length: count }, (_, i) => [
    x0 + ((x1 - x0) * i) / (count - 1),
    y0 + ((y1 - y0) * i) / (count - 1),
  ]);
}
