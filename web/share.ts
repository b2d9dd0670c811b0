// The Share dialog.
import { encode } from "uqr";
import type { Bytes } from "./core.ts";
import { byId, dialogById, showPixels } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { saveFile } from "./files.ts";
import type { Jobs } from "./jobs.ts";
import { attempt, keepMessagesOnTop } from "./messages.ts";

/** As kChatLinkLength in src/io/link.h. */
const CHAT_LENGTH = 2000;
/** What the largest QR code holds. */
const QR_LENGTH = 2953;
/** Chromium refuses a longer address. */
const BROWSER_LENGTH = 2 * 1024 * 1024;

function drawQr(canvas: HTMLCanvasElement, text: string): void {
  const { size, data } = encode(text, { ecc: "L", border: 4 });
  const side = 4;
  canvas.width = size * side;
  canvas.height = size * side;
  const context = canvas.getContext("2d");
  if (!context) return;
  for (const [y, row] of data.entries()) {
    for (const [x, dark] of row.entries()) {
      context.fillStyle = dark ? "black" : "white";
      context.fillRect(x * side, y * side, side, side);
    }
  }
}

function warningFor(link: string, coarser: boolean): string {
  if (coarser) return "This link leaves out fine detail, as the picture shows. Your own drawing is unchanged.";
  if (link.length > BROWSER_LENGTH) return "This link is too long for a browser to open.";
  if (link.length > CHAT_LENGTH) {
    const code = link.length > QR_LENGTH ? ", and it does not fit a QR code" : "";
    return `This link is too long for some chat apps, which cut it at 2,000 characters${code}.`;
  }
  return "";
}

export class ShareDialog {
  private readonly dialog = dialogById("share");
  private readonly field = byId("share-link", HTMLInputElement);
  private readonly code = byId("share-code", HTMLButtonElement);
  private readonly texts = [
    { key: "drawing.title", input: byId("share-title", HTMLInputElement) },
    { key: "drawing.author", input: byId("share-author", HTMLInputElement) },
  ];
  private edits = 0;

  constructor(
    private readonly engine: Engine,
    private readonly jobs: Jobs,
  ) {
    const onClick = (id: string, action: () => unknown) =>
      byId(id, HTMLButtonElement).addEventListener("click", () => void attempt(action));
    onClick("share-copy", () => this.copy());
    onClick("share-sheet", () => this.send());
    onClick("share-coarser", () => this.coarsen());
    onClick("share-file", () => saveFile(engine));
    onClick("share-code", () => this.code.classList.toggle("enlarged"));
    this.field.addEventListener("focus", () => this.field.select());
    for (const { key, input } of this.texts) {
      input.addEventListener("focus", () => this.edits++);
      input.addEventListener("input", () =>
        attempt(() => {
          engine.call("set", { key, value: input.value, gesture: this.edits });
          this.showWhole();
        }),
      );
    }
  }

  /** Call it inside the click: browsers allow the clipboard and the share sheet only there. */
  open(): Promise<void> {
    for (const { key, input } of this.texts) input.value = this.engine.get(key);
    byId("share-sheet", HTMLElement).hidden = !navigator.share;
    const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
    byId("share-local", HTMLElement).hidden = !local;
    this.code.classList.remove("enlarged");
    this.showWhole();
    if (!this.dialog.open) this.dialog.showModal();
    keepMessagesOnTop();
    return this.copy();
  }

  private get pictureSize(): number {
    return Math.round(216 * Math.min(devicePixelRatio, 3));
  }

  private showWhole(): void {
    this.showLink(this.engine.link(), this.engine.core.output("thumbnail", { size: this.pictureSize }), false);
  }

  private showLink(link: string, picture: Bytes[], coarser: boolean): void {
    this.field.value = link;
    this.report("");
    showPixels(byId("share-picture", HTMLCanvasElement), picture);
    this.code.hidden = link.length > QR_LENGTH;
    byId("share-enlarge", HTMLElement).hidden = this.code.hidden;
    if (!this.code.hidden) drawQr(byId("share-qr", HTMLCanvasElement), link);
    const warning = warningFor(link, coarser);
    byId("share-warning", HTMLElement).hidden = warning === "";
    byId("share-warning-text", HTMLElement).textContent = warning;
    byId("share-coarser", HTMLElement).hidden = link.length <= CHAT_LENGTH;
  }

  private report(news: string): void {
    byId("share-length", HTMLElement).textContent =
      `${news}${this.field.value.length.toLocaleString("en")} characters.`;
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.field.value);
      this.report("Link copied. ");
    } catch {
      this.report("Copy the selected link yourself; the browser would not. ");
      this.field.focus();
    }
  }

  private async send(): Promise<void> {
    try {
      await navigator.share({ title: this.engine.get<string>("drawing.title") || "FlowPaint", url: this.field.value });
    } catch (error) {
      if (!(error instanceof DOMException && error.name === "AbortError")) await this.copy();
    }
  }

  private async coarsen(): Promise<void> {
    const whole = this.field.value;
    const args = { base: location.href, size: this.pictureSize };
    const { value, parts } = await this.jobs.run<string>(
      "coarserLink",
      args,
      this.engine.save("chosen"),
      "Simplifying…",
    );
    if (this.field.value !== whole) return;
    this.showLink(value, parts, true);
    await this.copy();
  }
}
