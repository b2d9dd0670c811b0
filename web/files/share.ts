// The Share dialog.
import { encode } from "uqr";
import type { Bytes } from "../core/core.ts";
import { type Engine, letPageAnswer } from "../core/engine.ts";
import type { Jobs } from "../core/jobs.ts";
import { CopyField } from "../page/dialogs.ts";
import { byId, dialogById, showPixels } from "../page/dom.ts";
import { attempt, keepMessagesOnTop } from "../page/messages.ts";
import { t } from "../page/words.ts";
import { saveFile } from "./download.ts";

/** As kChatLinkLength in src/format/link.h. */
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

/** With a zoom, the drawing hides a picture that shows at it. */
type Coarser = WorkerCalls["coarserLink"]["reply"];

function aboutCoarser({ zoom, lost }: Coarser): string {
  const times = Number((zoom ?? 1).toPrecision(2));
  const hidden = lost
    ? t("It also leaves out what you painted at a zoom of about {}×.", times)
    : t("It keeps what you painted at a zoom of about {}×, more coarsely too.", times);
  return [
    t("This link leaves out fine detail, as the picture shows."),
    zoom && hidden,
    t("Your own drawing is unchanged."),
  ]
    .filter(Boolean)
    .join(" ");
}

function aboutLength(link: string): string {
  if (link.length > BROWSER_LENGTH) return t("This link is too long for a browser to open.");
  if (link.length <= CHAT_LENGTH) return "";
  return link.length > QR_LENGTH
    ? t("This link is too long for some chat apps, which cut it at 2,000 characters, and it does not fit a QR code.")
    : t("This link is too long for some chat apps, which cut it at 2,000 characters.");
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
  /** Counts the times that the dialog has been opened. */
  private turns = 0;
  private readonly link = new CopyField(this.field);
  private leftOut = "";
  private coarser: Coarser | undefined;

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

    for (const { key, input } of this.texts) {
      input.addEventListener("focus", () => this.edits++);
      input.addEventListener("input", () =>
        attempt(() => {
          engine.call("set", { key, value: input.value, group: this.edits });
          // Whoever was told "Link copied" will paste without another look.
          this.showLink();
          return this.copy(true);
        }),
      );
    }
  }

  /** Call it inside the click: browsers allow the clipboard and the share sheet only there. */
  async open(): Promise<void> {
    const link = await this.engine.linkInTurn(location.href);
    for (const { key, input } of this.texts) input.value = this.engine.get(key);
    byId("share-sheet", HTMLElement).hidden = !navigator.share;
    const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
    byId("share-local", HTMLElement).hidden = !local;
    this.code.classList.remove("enlarged");
    this.turns++;
    this.leftOut = this.engine.core.call("leftOutOfLink");
    this.choose(undefined, [], link);
    if (!this.dialog.open) this.dialog.showModal();
    keepMessagesOnTop();
    return this.copy();
  }

  private get pictureSize(): number {
    return Math.round(216 * Math.min(devicePixelRatio, 3));
  }

  /** Shows the whole link, or a coarser one with its pictures of what the drawing hides. */
  private choose(coarser: Coarser | undefined, hidden: Bytes[], link?: string): void {
    this.coarser = coarser;
    this.showLink(link);
    void attempt(() => this.showPicture());
    byId("share-hidden", HTMLElement).hidden = hidden.length === 0;
    showPixels(byId("share-hidden-whole", HTMLCanvasElement), hidden.slice(0));
    showPixels(byId("share-hidden-coarse", HTMLCanvasElement), hidden.slice(1));
  }

  private async showPicture(): Promise<void> {
    const { engine, turns, coarser } = this;
    const picture = byId("share-picture", HTMLCanvasElement);
    picture.ariaBusy = "true";
    picture.getContext("2d")?.clearRect(0, 0, picture.width, picture.height);
    await letPageAnswer();
    const input = engine.core.call("flows") ? `${this.link.text}\n${engine.save()}` : this.link.text;
    const { parts } = await this.jobs.run("linkPicture", { size: this.pictureSize }, input);
    if (turns !== this.turns || coarser !== this.coarser) return;
    showPixels(picture, parts);
    picture.ariaBusy = null;
  }

  private showLink(known?: string): void {
    const { engine, coarser } = this;
    const link = known ?? engine.core.call("link", { base: location.href }, { input: coarser?.link });
    this.link.text = link;
    this.report("");
    this.code.hidden = link.length > QR_LENGTH;
    byId("share-enlarge", HTMLElement).hidden = this.code.hidden;
    if (!this.code.hidden) drawQr(byId("share-qr", HTMLCanvasElement), link);
    const warnings = [aboutLength(link), this.leftOut, coarser && aboutCoarser(coarser)];
    const warning = warnings.filter(Boolean).join("\n");
    byId("share-warning", HTMLElement).hidden = warning === "";
    byId("share-warning-text", HTMLElement).textContent = warning;
    byId("share-coarser", HTMLElement).hidden = link.length <= CHAT_LENGTH;
  }

  private report(news: string): void {
    byId("share-length", HTMLElement).textContent = `${news} ${t("{} characters.", this.link.text.length)}`.trim();
  }

  private async copy(typing = false): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.link.text);
      this.report(t("Link copied."));
    } catch {
      if (typing) return this.report(t("The link has changed: copy it again."));
      this.report(t("Copy the selected link yourself; the browser would not."));
      this.field.focus();
    }
  }

  private async send(): Promise<void> {
    try {
      await navigator.share({ title: this.engine.get<string>("drawing.title") || "FlowPaint", url: this.link.text });
    } catch (error) {
      if (!(error instanceof DOMException && error.name === "AbortError")) await this.copy();
    }
  }

  private async coarsen(): Promise<void> {
    const { turns } = this;
    const args = { base: location.href, size: this.pictureSize };
    const { value, parts } = await this.jobs.run("coarserLink", args, this.engine.link(), t("Simplifying…"));
    if (turns !== this.turns || !this.dialog.open) return;
    this.choose(value, parts);
    await this.copy();
  }
}
