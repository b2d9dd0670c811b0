// Files in, by dialog, drop or paste.
import type { Caller } from "../core/core.ts";
import type { Engine } from "../core/engine.ts";
import { isTyping, make } from "../page/dom.ts";
import { attempt, dismiss, messageOf, warn } from "../page/messages.ts";
import { t } from "../page/words.ts";

interface OpenOptions {
  call?: Requests["choose-photo"]["call"];
  asImage?: boolean;
  by?: Caller;
}

export async function openData(engine: Engine, data: unknown, options?: OpenOptions): Promise<void> {
  let input = data;
  if (input instanceof Blob) {
    engine.core.call("checkSize", { bytes: input.size });
    input = await input.arrayBuffer();
  }
  if (input instanceof URL) input = input.href;
  if (input instanceof ArrayBuffer || Array.isArray(input)) input = new Uint8Array(input);
  if (ArrayBuffer.isView(input)) input = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeof input !== "string" && !(input instanceof Uint8Array)) {
    throw new Error(t("This is not a FlowPaint drawing. Give JSON text, a link, or a file's bytes."));
  }
  engine.core.call("checkSize", { bytes: input.length });
  const kind = engine.core.call("identify", {}, { input });
  const diverted = options?.call || options?.asImage ? undefined : engine.divert(input, kind);
  if (diverted) return diverted;
  const name = data instanceof File ? data.name : "";
  const preparing = engine.prepare[kind]?.(input, name);
  const by = options?.by ?? "artist";
  const call = options?.call ?? (options?.asImage ? "addImage" : "open");
  engine.call(call, { name, by, patient: by === "artist" }, { input: preparing ? await preparing : input });
}

export async function openFiles(engine: Engine, files: File[], options?: OpenOptions): Promise<void> {
  dismiss("error");
  const faults: unknown[] = [];
  for (const file of files) await openData(engine, file, options).catch((error) => faults.push(error));
  // Afterwards, or a file that opens would take away the error of one that did not.
  if (faults.length > 0) warn(faults.slice(0, 3).map(messageOf).join(" "));
}

/** Opens the browser's file dialog. `take` gets the files, unless the user chooses none. */
export function chooseFiles(options: { accept?: string; multiple?: boolean }, take: (files: File[]) => unknown): void {
  const input = make("input", { ...options, type: "file", id: "file-chooser", hidden: true });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) void attempt(() => take(files));
  });
  // An input outside the page can be collected as garbage before it has answered.
  document.getElementById(input.id)?.remove();
  document.body.append(input);
  input.click();
}

/** A copied part of a painting stays in the core. This stands for it on the clipboard, until something else is copied. */
const PART_MARK = "FlowPaint:part";

/** The browser writes to the clipboard in its own time, and a paste can come sooner. */
let marksOnTheirWay = 0;

export async function markClipboard(): Promise<void> {
  marksOnTheirWay++;
  await navigator.clipboard?.writeText(PART_MARK).catch(() => {});
  marksOnTheirWay--;
}

/** `taken` has the first refusal. */
export function watchDropAndPaste(engine: Engine, taken: (files: File[], text: string) => Promise<boolean>): void {
  const take = (event: Event, transfer: DataTransfer | null) => {
    if (!transfer || (isTyping(event.target) && transfer.files.length === 0)) return;
    event.preventDefault();
    const text = transfer.getData("text/plain") || transfer.getData("text/uri-list");
    const files = [...transfer.files];
    if ((files.length === 0 && (!text || text === PART_MARK)) || (event.type === "paste" && marksOnTheirWay > 0)) {
      if (event.type === "paste") void attempt(() => engine.run("select.paste"));
      return;
    }
    void attempt(async () => {
      if (await taken(files, text)) return;
      await (files.length > 0 ? openFiles(engine, files) : openData(engine, text));
    });
  };
  const highlight = (on: boolean) => {
    document.body.dataset.invitation = t("Drop a photo, a drawing or a rule file to open it");
    document.body.classList.toggle("dropping", on);
  };
  addEventListener("dragover", (event) => {
    event.preventDefault();
    highlight(!isTyping(event.target));
  });
  addEventListener("dragleave", () => highlight(false));
  addEventListener("drop", (event) => {
    highlight(false);
    take(event, event.dataTransfer);
  });
  addEventListener("paste", (event) => take(event, event.clipboardData));
}
