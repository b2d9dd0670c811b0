// Messages are page elements in a live region, so that screen readers speak them and they cost the app no frames.
import { byId, make, makeButton } from "./dom.ts";
import { t } from "./words.ts";

export interface Action {
  label: string;
  run(): void;
}

/** A notice goes by itself, an error a while later, and a lasting one only when it is removed. */
type Kind = "notice" | "error" | "lasting";

const shown = new Map<string, HTMLElement>();
/** Held here, since it leaves the page with any dialog that is removed while it is in that. */
const region = byId("messages", HTMLElement);

/** A modal dialog hides and disables all that is outside it, so the messages move in with it. */
export function keepMessagesOnTop(): void {
  const home = document.querySelector("dialog[open]") ?? document.body;
  if (region.parentElement === home) return;
  home.append(region);
  home.addEventListener("close", keepMessagesOnTop, { once: true });
}

/** Replaces any message of the same `topic`. */
export function show(topic: string, kind: Kind, text: string, action?: Action, extra?: Node): void {
  dismiss(topic);
  const message = make("div", { className: `message ${kind}` }, make("p", {}, text), ...(extra ? [extra] : []));
  const remove = () => shown.get(topic) === message && dismiss(topic);
  message.dataset.since = `${performance.now()}`;
  if (kind === "error") message.role = "alert";
  if (action) {
    message.append(
      makeButton(`message.${topic}.action`, action.label, () => {
        if (kind !== "lasting") remove();
        action.run();
      }),
    );
  }
  if (!extra) {
    const close = makeButton(`message.${topic}.close`, "×", remove);
    message.append(Object.assign(close, { className: "close", ariaLabel: t("Dismiss") }));
  }
  if (kind !== "lasting" && !extra) setTimeout(remove, (kind === "error" || action ? 12_000 : 3000) + 50 * text.length);
  keepMessagesOnTop();
  region.append(message);
  shown.set(topic, message);
}

export function dismiss(topic: string): void {
  if (shown.get(topic)?.contains(document.activeElement)) byId("canvas", HTMLElement).focus();
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** For a message that may no longer hold. It goes as soon as there has been time to read it. */
export function retire(topic: string): void {
  const message = shown.get(topic);
  if (!message) return;
  const readAt = Number(message.dataset.since) + 1000 + 30 * message.textContent.length;
  setTimeout(() => shown.get(topic) === message && dismiss(topic), readAt - performance.now());
}

export function tell(text: string, action?: Action): void {
  show("notice", "notice", text, action);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function warn(error: unknown): void {
  show("error", "error", messageOf(error));
}

/** Runs what a user asked for, and shows its failure. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    warn(error);
  }
}

const ANNOUNCE_AFTER_MS = 150;
let announcing: number | undefined;

/** For a screen reader alone. Of announcements in quick succession, as from a held key, it hears the last. */
export function announce(text: string): void {
  clearTimeout(announcing);
  announcing = window.setTimeout(
    () => byId("announcer", HTMLElement).replaceChildren(make("p", {}, text)),
    ANNOUNCE_AFTER_MS,
  );
}
