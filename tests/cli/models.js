// What other programs make of a 3D file.
import { execFileSync } from "node:child_process";
import validator from "gltf-validator";

/** Khronos's errors and warnings. */
export async function validateGlb(bytes) {
  const { issues } = await validator.validateBytes(new Uint8Array(bytes));
  return issues.messages.filter(({ severity }) => severity <= 1);
}

export function gltfOf(bytes) {
  return JSON.parse(bytes.subarray(20, 20 + bytes.readUInt32LE(12)).toString());
}

const numbersAfter = (text, label) =>
  new RegExp(`${label}[ :(=]+([-\\d.]+(?:[ ]+[-\\d.]+)*)`).exec(text)[1].split(/ +/).map(Number);

/** `most` is the far corner of the scene's box, with y up. */
export function assimp(path) {
  const text = execFileSync("assimp", ["info", path, "--raw"], { encoding: "utf8" });
  const [faces, meshes, cameras, lights] = ["Faces", "Meshes", "Cameras", "Lights"].map(
    (x) => numbersAfter(text, x)[0],
  );
  return { faces, meshes, cameras, lights, most: numbersAfter(text, "Maximum point") };
}

/** `faults` counts all that admesh would have to repair. */
export function admesh(path) {
  const text = execFileSync("admesh", [path], { encoding: "utf8" });
  const one = (label) => numbersAfter(text, label)[0];
  const repairs = ["Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed", "Facets added"];
  const turns = ["Facets reversed", "Backwards edges", "Normals fixed"];
  return {
    parts: one("Number of parts"),
    volume: one("Volume"),
    size: ["X", "Y", "Z"].map((axis) => one(`Max ${axis}`) - one(`Min ${axis}`)),
    faults: [...repairs, ...turns].reduce((sum, label) => sum + one(label), 0),
  };
}
