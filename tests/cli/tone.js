// How well a square drawing has a square photo's tones, seen from a distance. docs/photos.md gives the method.
const SIDE = 600;
const SIGMA = 0.006 * SIDE;

/** Rec. 601 luma, with each pixel the mean of those that it covers. */
function grey({ width, data }) {
  const span = (at) => {
    const [from, to] = [(at * width) / SIDE, ((at + 1) * width) / SIDE];
    return width < SIDE ? [Math.floor((from + to) / 2)] : Array.from({ length: to - from }, (_, i) => from + i);
  };
  const spans = Array.from({ length: SIDE }, (_, at) => span(at));
  return Float64Array.from({ length: SIDE * SIDE }, (_, i) => {
    const [columns, rows] = [spans[i % SIDE], spans[Math.floor(i / SIDE)]];
    let sum = 0;
    for (const y of rows) {
      for (const x of columns) {
        const at = 4 * (y * width + x);
        sum += 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
      }
    }
    return sum / (255 * rows.length * columns.length);
  });
}

/** A Gaussian along the rows, which are mirrored at their ends. */
function blurredAndTurned(plane) {
  const reach = Math.round(4 * SIGMA);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-(((i - reach) / SIGMA) ** 2) / 2));
  const total = weights.reduce((a, b) => a + b);
  return plane.map((_, i) => {
    let sum = 0;
    for (let k = 0; k < weights.length; k++) {
      const x = Math.floor(i / SIDE) + k - reach;
      sum += weights[k] * plane[(i % SIDE) * SIDE + Math.min(Math.max(x, -1 - x), 2 * SIDE - 1 - x)];
    }
    return sum / total;
  });
}

export function toneScore(photo, drawing) {
  const [a, b] = [photo, drawing].map((image) => blurredAndTurned(blurredAndTurned(grey(image))));
  const mean = (term) => a.reduce((sum, value, i) => sum + term(value, b[i]), 0) / a.length;
  const [meanA, meanB] = [mean((x) => x), mean((_, y) => y)];
  const spread = Math.sqrt(mean((x) => (x - meanA) ** 2) * mean((_, y) => (y - meanB) ** 2));
  return { error: mean((x, y) => Math.abs(x - y)), correlation: mean((x, y) => (x - meanA) * (y - meanB)) / spread };
}
