// The page's address and title follow what is open.
import type { Engine } from "../core/engine.ts";
import { dismiss, messageOf, show } from "../page/messages.ts";
import { t } from "../page/words.ts";

const namesOurOwn = () => /^#(lesson|example)=/.test(location.hash);

/** As far as can be told without the core. */
export const mayHoldDrawing = () => location.hash !== "" && !namesOurOwn();

export class Address {
  /** The fragment holds the drawing that is being viewed. */
  private showing = false;

  /** `resume` opens the user's latest drawing. An embed has none. */
  constructor(
    private readonly engine: Engine,
    resume: (() => Promise<void>) | undefined,
  ) {
    addEventListener("hashchange", () => {
      if (this.openLink() || location.hash !== "" || !this.showing || !resume) return;
      // The browser's Back leads from a link to the drawing that was open before it.
      const viewing = () => engine.core.call("document").viewing;
      engine.call("run", { id: "file.back" });
      if (viewing())
        void resume().then(() => viewing() && engine.call("run", { id: "file.new", args: { look: "usual" } }));
    });
  }

  /** Opens the drawing in the fragment, if there is one, to look at. Returns whether it did. */
  openLink(first = false): boolean {
    const input = location.hash;
    const isLink = this.engine.core.call("hasLink", {}, { input });
    // A short fragment is just an anchor, and a lesson is not opened here.
    if (!isLink && (input.length < 80 || input.startsWith("#lesson="))) return false;
    try {
      if (!isLink)
        throw new Error(t("This link was altered on its way, and holds no drawing. Ask for the link again."));
      this.engine.call("open", { toView: true, first, by: first ? "script" : "artist" }, { input });
      dismiss("link");
      this.showing = true;
      return true;
    } catch (error) {
      show("link", "lasting", messageOf(error));
      return false;
    }
  }

  update(): void {
    const { title, viewing } = this.engine.core.call("document");
    const wanted = title ? `${title} – FlowPaint` : "FlowPaint";
    if (document.title !== wanted) document.title = wanted;
    if (viewing || !this.showing) return;
    // A reload must now bring back the user's own copy, not the link.
    this.showing = false;
    if (!namesOurOwn()) history.replaceState(null, "", location.href.replace(/#.*/s, ""));
  }
}
