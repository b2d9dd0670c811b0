// A pupil's copy of a starter link, and the way back to it when the link is opened again.
import { attempt, dismiss, show } from "../page/messages.ts";
import { readNote, writeNote } from "../page/notes.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import type { Store } from "../storage/store.ts";
import { documentOf } from "./excursion.ts";

/** Short, and the same however mail has treated the link. */
function keyOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return `starter.${text.length}-${hash}`;
}

export class Starters {
  /** The copy that is being worked on, and the id under which it has been noted. */
  private copy: { key: string; document: number; noted?: string } | undefined;

  constructor(
    private readonly services: Services,
    private readonly store: Store,
  ) {}

  /** Requires that the starter is being viewed. */
  async takeUp(tools: string): Promise<void> {
    const { engine, autosave } = this.services;
    const [starter, viewed] = [engine.save(), documentOf(engine)];
    const key = keyOf(starter);
    const id = readNote("localStorage", key);
    if (id) await Promise.all([autosave.flush(), autosave.recover()]);
    const earlier = id ? await this.store.load(id).catch(() => undefined) : undefined;
    if (documentOf(engine) !== viewed) return;
    if (!earlier || earlier.saved.deleted) return this.begin(key, tools);
    autosave.open(earlier, { first: true });
    this.adopt(key, tools);
    const afresh = () => {
      dismiss("starter");
      engine.call("open", { toView: true }, { input: starter });
      this.begin(key, tools);
    };
    show("starter", "lasting", t("This is the work that was begun from this link on this computer."), {
      label: t("Start a new copy"),
      run: () => void attempt(afresh),
    });
  }

  /** A drawing gets its id when it is first stored. */
  update(): void {
    const { copy } = this;
    if (!copy) return;
    const id = this.services.autosave.currentId;
    if (copy.document !== documentOf(this.services.engine)) dismiss("starter");
    else if (id && id !== copy.noted && writeNote("localStorage", copy.key, id)) copy.noted = id;
  }

  private begin(key: string, tools: string): void {
    const { engine, autosave } = this.services;
    // That takes the teacher's name off.
    engine.run("file.edit-copy");
    dismiss("credit");
    void autosave.flush();
    this.adopt(key, tools);
    show("notice", "notice", t("This is your own copy. To hand it in, press Share and add your name."));
  }

  private adopt(key: string, tools: string): void {
    const { engine } = this.services;
    this.copy = { key, document: documentOf(engine) };
    engine.call("set", { key: "ui.tools", value: tools });
  }
}
