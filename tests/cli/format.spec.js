// The format's documentation, checked by readers that share no code with FlowPaint.
import { globSync, readFileSync } from "node:fs";
import { crc32, inflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import Ajv from "ajv/dist/2020.js";
import { flowpaint, written } from "./command.js";

const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync("docs/drawing.schema.json", "utf8")),
);
const fromLink = (link) => JSON.parse(inflateSync(Buffer.from(link.trim().split("#fp1:")[1], "base64url")));

test("the schema accepts what FlowPaint writes, and not a broken drawing", () => {
  const drawings = [
    ...globSync(
      "{tests/fixtures/*/{painting,own-rule,layers,flowing-photo,combed-painting,text},assets/examples/*}.json",
    ).map((path) => JSON.parse(readFileSync(path, "utf8"))),
    fromLink(readFileSync("tests/fixtures/v1/painting.link", "utf8")),
    JSON.parse(written("json", "curve", "peano-nine", "--depth", "2.5")),
  ];
  for (const drawing of drawings) expect(validate(drawing), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...drawings[0], page: { width: 1, height: 100 } })).toBe(false);
});

/** The leaves of a Flowsnake's tree, as docs/format.md says to read them. */
function leavesOf(code) {
  const bytes = Buffer.from(code, "base64url");
  const body = bytes.subarray(0, -4);
  expect(bytes.readUInt32BE(body.length)).toBe(crc32(body));
  let [low, high, value, next] = [0, 2 ** 32 - 1, 0, 4];
  const shift = (word, byte) => (word % 2 ** 24) * 256 + byte;
  for (let i = 0; i < 4; i++) value = shift(value, body[next++] ?? 0);

  const models = {};
  const bit = (...context) => {
    models[context] ??= { p: 32768, n: 0 };
    const model = models[context];
    const middle = low + Math.floor(((high - low) * model.p) / 65536);
    const one = value <= middle;
    [low, high] = one ? [low, middle] : [middle + 1, high];
    model.p = Math.min(65472, Math.max(64, model.p + Math.trunc(((one ? 65535 : 0) - model.p) / (model.n + 2))));
    model.n = Math.min(60, model.n + 1);
    while (low >>> 24 === high >>> 24)
      [low, high, value] = [shift(low, 0), shift(high, 255), shift(value, body[next++] ?? 0)];
    return one;
  };

  let recent = [0, 0];
  const fresh = () => {
    const unit = [62500, 15625].find((size) => bit("unit", size)) ?? 1;
    const negative = bit("negative", unit);
    let digits = 0;
    while (digits < 31 && bit("longer", unit, digits)) digits++;
    let size = 1;
    for (let digit = digits - 1; digit >= 0; digit--) size = 2 * size + bit("digit", unit, digits, digit);
    return (Math.floor(recent[0] / unit) + (negative ? -size : size - 1)) * unit;
  };
  const leaves = [];
  const node = (depth, before) => {
    if (bit("inner", depth, before)) {
      for (let i = 0, kind = "none"; i < (depth < 0 ? 1 : 7); i++) kind = node(depth + 1, kind);
      return "inner";
    }
    const plain = bit("plain", depth, before);
    if (!plain && !bit("latest", depth, before))
      recent = [bit("second", depth, before) ? recent[1] : fresh(), recent[0]];
    leaves.push({ depth, level: plain ? Math.max(depth, 0) : recent[0] / 1e6 });
    return plain ? "plain" : "deeper";
  };
  node(-1, "none");
  return leaves;
}

test("the tree can be read from its description alone", () => {
  const path = "tests/fixtures/v1/painting.json";
  const leaves = leavesOf(JSON.parse(readFileSync(path, "utf8")).layers[0].tree);
  const segments = leaves.reduce((sum, { depth, level }) => sum + 7 ** (Math.ceil(level) - depth), 0);
  expect(segments).toBe(JSON.parse(flowpaint("info", path).stdout).segments);
  expect(leaves.map(({ level }) => level)).toContain(3.123456);
});
