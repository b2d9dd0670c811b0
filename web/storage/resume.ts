// Opens, when the page starts, what this tab had before a reload, or else the latest drawing.
import { download } from "../files/download.ts";
import { messageOf, show } from "../page/messages.ts";
import { readNote, writeNote } from "../page/notes.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import { sameKeys } from "./records.ts";
import { forgetLeftByRelease1, type Left, leftByRelease1 } from "./release1.ts";
import type { Loaded, Store } from "./store.ts";

/** A database that does not answer must not keep the app from starting. */
const PATIENCE_MS = 4000;

/** Whether this tab holds work that has to be opened in order to be kept, even if the page starts on a link. */
export function mustResume(): boolean {
  return leftByRelease1() !== undefined;
}

async function find({ autosave }: Services, store: Store): Promise<Loaded | undefined> {
  await autosave.recover();
  // What the last page left unwritten may just have become a copy.
  const spare = readNote("sessionStorage", "spare");
  const id = readNote("sessionStorage", "current") ?? (await store.latest());
  const found = (spare ? await store.load(spare) : undefined) ?? (id ? await store.load(id) : undefined);
  return found?.saved.deleted ? undefined : found;
}

/** Runs `open` with a note that only a crash leaves behind, and throws instead if it finds that note. */
async function guarded({ engine }: Services, id: string, open: () => void): Promise<void> {
  // A tab holds the lock while its note stands, or two tabs that start together would alarm each other.
  const release = await new Promise<(() => void) | null>((resolve) => {
    const hold = (lock: Lock | null) => (lock ? new Promise<void>(resolve) : resolve(null));
    if (!navigator.locks) resolve(() => {});
    else navigator.locks.request("flowpaint.opening", { ifAvailable: true }, hold).catch(() => resolve(() => {}));
  });
  if (!release) return open();
  const clear = () => {
    writeNote("localStorage", "opening", null);
    removeEventListener("pagehide", clear);
    release();
  };
  addEventListener("pagehide", clear);
  try {
    if (readNote("localStorage", "opening") === id)
      throw new Error(t("FlowPaint stopped while opening it last time. You can try again from File > My drawings."));
    writeNote("localStorage", "opening", id);
    open();
  } finally {
    void engine.drawn().then(clear);
  }
}

function withoutView(text: string): string {
  return JSON.stringify({ ...JSON.parse(text), view: undefined });
}

function reopen({ engine, autosave }: Services, found: Loaded | undefined, left: Left | undefined): void {
  // What release 1 left may replace its record only if nobody has written that since.
  if (!left || (found && withoutView(left.text) === withoutView(found.text))) {
    if (found) autosave.open({ ...found, text: left?.text ?? found.text }, { first: true });
  } else if (found && sameKeys(left.over, found.saved.keys)) {
    autosave.open({ ...found, text: left.text }, { first: true, replacing: "visit" });
  } else {
    engine.call("open", { first: true }, { input: left.text });
  }
}

export async function resume(services: Services, store: Store): Promise<void> {
  const late = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
  const found = await Promise.race([find(services, store), late]).catch((error) => void services.autosave.warn(error));
  const left = leftByRelease1();
  forgetLeftByRelease1();
  try {
    if (found) await guarded(services, found.saved.id, () => reopen(services, found, left));
    else reopen(services, undefined, left);
  } catch (error) {
    show("restore", "lasting", t("Your last drawing was not opened, and is kept as it is. {}", messageOf(error)), {
      label: t("Download it"),
      run: () => download("recovered drawing", "json", [left?.text ?? found?.text ?? ""]),
    });
  }
}
