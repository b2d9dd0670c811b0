// Files out.
import { type Engine, letPageAnswer } from "../core/engine.ts";
import { make } from "../page/dom.ts";

const TYPES: Record<string, string> = {
  json: "application/json",
  png: "image/png",
  mp4: "video/mp4",
  webm: "video/webm",
  gif: "image/gif",
};

export function download(title: string, format: string, parts: BlobPart[], type = TYPES[format]): void {
  const name = title.replace(/[\p{C}<>:"/\\|?*]+/gu, " ").replace(/^[\s.]+|[\s.]+$/g, "");
  const url = URL.createObjectURL(new Blob(parts, { type: type ?? "application/octet-stream" }));
  make("a", { href: url, download: `${[...name].slice(0, 60).join("") || "flowpaint"}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function saveFile(engine: Engine): Promise<void> {
  await engine.encoded();
  const [title, text] = [engine.get<string>("drawing.title"), engine.save()];
  await letPageAnswer();
  download(title, "json", [text]);
}
