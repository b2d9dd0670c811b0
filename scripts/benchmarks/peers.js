// The same line as the app shows, drawn by others. It runs in the page; times are milliseconds.
const canvas = document.getElementById("canvas");

/** Both draw paths of this many segments faster than one long path. */
const PATH_SEGMENTS = 500;
const HARBOUR = [0x1f4e5f, 0xe4572e, 0xf2b134, 0x3f9c8f, 0x8c2f4b];

const channels = (code) => [code >> 16, (code >> 8) & 255, code & 255];
const fromHex = (text) => channels(Number.parseInt(text.slice(1), 16));

/** The palette's 65 steps. */
function colourAlong(step) {
  const before = Math.min(step >> 4, 3);
  const [from, to] = [channels(HARBOUR[before]), channels(HARBOUR[before + 1])];
  return from.map((value, i) => Math.round(value + (to[i] - value) * (step / 16 - before)));
}

/** The open drawing, which is fitted to a window without panels, in the canvas's pixels. */
async function scene() {
  const settings = await window.flowpaint.settings();
  const size = [settings["page.width"], settings["page.height"]];
  const scale = devicePixelRatio * Math.min((innerWidth - 40) / size[0], (innerHeight - 40) / size[1]);
  const corner = [(canvas.width - size[0] * scale) / 2, (canvas.height - size[1] * scale) / 2];
  const points = (await window.flowpaint.vertices()).map((value, i) => corner[i % 2] + value * scale);
  const count = points.length / 2 - 1;
  const stepAt = (i) => (settings["layer.colouring"] === "along" ? Math.round((64 * i) / count) : -1);
  const runs = [];
  for (let first = 0, end = 0; first < count; first = end) {
    while (end < Math.min(count, first + PATH_SEGMENTS) && stepAt(end) === stepAt(first)) end++;
    const colour = stepAt(first) < 0 ? fromHex(settings["layer.colour"]) : colourAlong(stepAt(first));
    runs.push({ colour, points: points.slice(2 * first, 2 * end + 2) });
  }
  const box = [...corner, size[0] * scale, size[1] * scale];
  return { runs, width: settings["layer.pen"] * scale, paper: fromHex(settings["page.paper"]), box };
}

function context2d() {
  const other = Object.assign(document.createElement("canvas"), { width: canvas.width, height: canvas.height });
  return other.getContext("2d", { alpha: false, willReadFrequently: true });
}

const pixelsOf = (context) => context.getImageData(0, 0, canvas.width, canvas.height).data;

/** Each makes its paths beforehand, and gives a way to draw them and one to read the result. */
const PEERS = {
  Canvas2D({ runs, width, paper }) {
    const context = context2d();
    const paths = runs.map(({ colour, points }) => {
      const path = new Path2D();
      for (let i = 0; i < points.length; i += 2) path.lineTo(points[i], points[i + 1]);
      return { path, style: `rgb(${colour})` };
    });
    Object.assign(context, { lineWidth: width, lineJoin: "round", lineCap: "round", fillStyle: `rgb(${paper})` });
    const draw = () => {
      context.fillRect(0, 0, canvas.width, canvas.height);
      for (const { path, style } of paths) Object.assign(context, { strokeStyle: style }).stroke(path);
      context.getImageData(0, 0, 1, 1);
    };
    return { draw, pixels: () => pixelsOf(context) };
  },

  async CanvasKit({ runs, width, paper }) {
    const wasm = await (await fetch("canvaskit.wasm")).blob();
    const kit = await window.CanvasKitInit({ locateFile: () => URL.createObjectURL(wasm) });
    const target = kit.MakeSurface(canvas.width, canvas.height).getCanvas();
    const paint = new kit.Paint();
    paint.setAntiAlias(true);
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(width);
    paint.setStrokeJoin(kit.StrokeJoin.Round);
    paint.setStrokeCap(kit.StrokeCap.Round);
    const paths = runs.map(({ colour, points }) => ({
      path: new kit.PathBuilder().addPolygon(points, false).detachAndDelete(),
      colour: kit.Color(...colour),
    }));
    const draw = () => {
      target.clear(kit.Color(...paper));
      for (const { path, colour } of paths) {
        paint.setColor(colour);
        target.drawPath(path, paint);
      }
    };
    const format = { colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Unpremul };
    const info = { width: canvas.width, height: canvas.height, colorSpace: kit.ColorSpace.SRGB, ...format };
    return { draw, pixels: () => target.readPixels(0, 0, info) };
  },
};

/** Within the page: the correlation of two pictures' channels, and the mean difference between them in 255ths. */
function likeness(ours, theirs, [left, top, width, height]) {
  let [n, a, b, aa, bb, ab, apart] = [0, 0, 0, 0, 0, 0, 0];
  for (let y = Math.ceil(top) + 2; y < top + height - 3; y++) {
    for (let at = 4 * (y * canvas.width + Math.ceil(left) + 2); at < 4 * (y * canvas.width + left + width - 3); at++) {
      if (at % 4 === 3) continue;
      const [p, q] = [ours[at], theirs[at]];
      [n, a, b, aa, bb, ab] = [n + 1, a + p, b + q, aa + p * p, bb + q * q, ab + p * q];
      apart += Math.abs(p - q);
    }
  }
  return { correlation: (n * ab - a * b) / Math.sqrt((n * aa - a * a) * (n * bb - b * b)), difference: apart / n };
}

/** `repaint` times ours. All take turns, so that a busy moment of the machine cannot fall on one of them alone. */
export async function againstPeers(repaint, turns) {
  const given = await scene();
  const peers = [];
  for (const [name, prepare] of Object.entries(PEERS)) peers.push({ name, times: [], ...(await prepare(given)) });
  const times = [];
  for (let turn = 0; turn < turns; turn++) {
    times.push(await repaint());
    for (const peer of peers) {
      const start = performance.now();
      peer.draw();
      peer.times.push(performance.now() - start);
    }
  }
  const copy = context2d();
  copy.drawImage(canvas, 0, 0);
  const ours = pixelsOf(copy);
  return {
    times,
    width: given.width,
    peers: peers.map((peer) => ({ name: peer.name, times: peer.times, ...likeness(ours, peer.pixels(), given.box) })),
  };
}
