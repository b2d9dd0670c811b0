// Dialogs that are built when first used.
import { dialogById, make, makeButton } from "./dom.ts";
import { keepMessagesOnTop, tell } from "./messages.ts";
import { t } from "./words.ts";

export function closeButton(name: string, label: string, action: () => void): HTMLButtonElement {
  return Object.assign(makeButton(name, "×", action), { className: "close", ariaLabel: label, title: label });
}

export function removeDialog(id: string): void {
  document.getElementById(id)?.remove();
  keepMessagesOnTop();
}

/** A dialog with a heading and a close button, in place of any other of that id. */
export function makeDialog(id: string, heading: string, ...body: HTMLElement[]): HTMLDialogElement {
  removeDialog(id);
  const close = closeButton(`${id}.close`, t("Close"), () => {});
  const header = make("header", {}, make("h2", {}, heading), close);
  document.body.append(make("dialog", { id, ariaLabel: heading }, header, ...body));
  return dialogById(id);
}

export function showDialog(dialog: HTMLDialogElement): void {
  if (!dialog.open) dialog.showModal();
  keepMessagesOnTop();
}

export async function copyText(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error(t("The browser would not copy it. Select it and copy it yourself."));
  }
  tell(done);
}

/** A field takes a tenth of a second to lay out a million characters. */
const SHOWN_LENGTH = 5000;

/** A field with a text to copy, such as a link. Of a long one, it gets the rest only when it is used. */
export class CopyField {
  private whole = "";

  constructor(private readonly field: HTMLInputElement | HTMLTextAreaElement) {
    field.addEventListener("focus", () => Object.assign(field, { value: this.whole }).select());
  }

  get text(): string {
    return this.whole;
  }

  set text(text: string) {
    this.whole = text;
    this.field.value = text.slice(0, SHOWN_LENGTH);
  }
}
