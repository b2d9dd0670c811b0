// Presentation mode: the full screen, large type, and the arrow keys.
import type { Engine } from "../core/engine.ts";
import { closeButton } from "../page/dialogs.ts";
import { byId, make, makeButton } from "../page/dom.ts";
import { attempt } from "../page/messages.ts";
import { onLanguage, t } from "../page/words.ts";
import type { Work } from "./contact_sheet.ts";
import { setText } from "./controls.ts";
import { captionOf } from "./embed.ts";
import { Excursion } from "./excursion.ts";
import { makeRoom } from "./side_panel.ts";

interface Slides {
  works: Work[];
  index: number;
  excursion: Excursion;
  ended(): void;
}

export class Presentation {
  on = false;
  private slides: Slides | undefined;
  private readonly title = make("b");
  private readonly author = make("span");
  private readonly keys = make("p", { className: "note keys" });
  private readonly caption = make("footer", { id: "caption", hidden: true });

  /** `changed` is called when it starts or stops. */
  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {
    this.build();
    onLanguage(() => this.build());
    byId("canvas", HTMLCanvasElement).after(this.caption);
    document.addEventListener("fullscreenchange", () => !document.fullscreenElement && this.stop());
  }

  private build(): void {
    const arrow = (name: string, text: string, ariaLabel: string, by: number) =>
      Object.assign(
        makeButton(`present.${name}`, text, () => void attempt(() => this.turn(by))),
        { ariaLabel },
      );
    this.caption.replaceChildren(
      make("h2", {}, this.title, this.author),
      this.keys,
      arrow("previous", "‹", t("Back"), -1),
      arrow("next", "›", t("Next"), 1),
      closeButton("present.close", t("Stop presenting"), () => this.stop()),
    );
  }

  start(): void {
    this.on = true;
    this.engine.call("presenting", { on: true });
    // Where the browser refuses, the window will do.
    document.documentElement.requestFullscreen?.().catch(() => {});
    this.changed();
  }

  startSlides(works: Work[], index: number, ended: () => void): void {
    this.slides = { works, index, excursion: new Excursion(this.engine), ended };
    this.start();
    this.turn(0);
  }

  stop(): void {
    if (!this.on) return;
    const { slides } = this;
    this.on = false;
    this.slides = undefined;
    this.engine.call("presenting", { on: false });
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    this.engine.call("run", { id: "motion.close" });
    slides?.excursion.goHome();
    this.changed();
    slides?.ended();
  }

  /** To the next slide; without slides, to the next place, or else through the replay or an ornament's growth. */
  turn(by: number): void {
    const { engine, slides } = this;
    if (slides) {
      slides.index = (slides.index + by + slides.works.length) % slides.works.length;
      engine.call("open", { toView: true }, { input: slides.works[slides.index] });
      slides.excursion.claim();
      return;
    }
    if (engine.core.call("document").places > 0) {
      engine.run(by > 0 ? "place.next" : "place.previous");
      return;
    }
    const set = (key: string, value: unknown) => engine.call("set", { key, value });
    const open = engine.get<boolean>("motion.open");
    const { kind, count } = engine.core.call("presentedSteps");
    const from = open ? Math.round(engine.get<number>("motion.position") * count) : count;
    const to = !open && by > 0 ? 0 : Math.max(0, from + by);
    if (to >= count) {
      engine.run("motion.close");
      return;
    }
    if (!open) engine.call("run", { id: "motion.play", args: { kind } });
    set("motion.playing", false);
    set("motion.position", to / count);
  }

  /** The caption gives way to a side panel. */
  update(withSide: boolean): void {
    this.caption.hidden = !this.on || withSide;
    makeRoom("presenting", this.on);
    makeRoom("with-caption", !this.caption.hidden);
    if (this.caption.hidden) return;
    const [title, author] = captionOf(this.engine);
    const { slides } = this;
    setText(this.title, title);
    setText(this.author, author);
    const steps = this.engine.core.call("presentedSteps").kind === "growth" ? t("growth") : t("replay");
    const own = this.engine.core.call("document").places > 0 ? t("places") : steps;
    const sideways = slides ? t("{} of {}", slides.index + 1, slides.works.length) : own;
    setText(this.keys, t("← → {}   ↑ ↓ zoom   K construction   Esc leaves", sideways));
  }
}
