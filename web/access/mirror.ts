// Keeps a real, named, focusable element over each control that the core paints. The pointer passes through them.

import type { Engine } from "../core/engine.ts";
import { byId, make } from "../page/dom.ts";
import { attempt } from "../page/messages.ts";
import { dress, elementFor, place } from "./elements.ts";
import { controlsIn, markTabStops, tabStopsIn } from "./focus.ts";

/** The elements follow the panels this often at most, and not at all during a stroke. */
const SYNC_MS = 250;

export class Mirror {
  readonly root = byId("panes", HTMLElement);
  /** Shows that the picture has the focus. */
  private readonly ring = make("div", { id: "picture-ring" });
  private readonly keys = new WeakMap<Element, string>();
  /** The open dialog and popup, each with where the focus goes back to. */
  private layers: { pane: HTMLElement; back: Element | null }[] = [];
  private front = " ";
  private painting = false;
  private timer: number | undefined;
  private syncing = false;
  /** All that is set while one control keeps the focus is one undo step. These lie apart from other elements' numbers. */
  private group = 2_000_000;

  constructor(
    readonly engine: Engine,
    readonly canvas: HTMLCanvasElement,
  ) {
    this.root.before(this.ring);
    engine.onPanes = (front, painting) => this.follow(front, painting);
    addEventListener("pointerdown", () => document.body.classList.remove("keyed"), { capture: true });
    this.root.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && this.press(target));
    this.root.addEventListener("input", ({ target }) => this.changed(target));
    this.root.addEventListener("focusin", ({ target }) => this.entered(target as HTMLElement));
    this.root.addEventListener("focusout", ({ target }) => this.left(target as HTMLElement));
  }

  /** The dialog or popup in front, if any. */
  get top(): HTMLElement | undefined {
    return this.layers.at(-1)?.pane;
  }

  use(element: HTMLElement, given: { value?: unknown; x?: number; y?: number } = {}): void {
    const name = element.dataset.control ?? "";
    void attempt(() => this.engine.call("use", { name, ...given, group: this.group }));
    this.sync();
  }

  /** Gives a control the focus, which brings it into sight; in a field, typing starts. */
  focus(name: string): void {
    this.sync();
    controlsIn(this.root)
      .findLast(({ dataset }) => dataset.control === name)
      ?.focus();
  }

  /** Gives the core what has been typed. */
  commit(field: HTMLInputElement): void {
    const value = field.value.trim();
    field.value = field.defaultValue;
    if (value !== field.defaultValue) this.use(field, { value });
  }

  sync(): void {
    if (this.syncing) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.syncing = true;
    try {
      const { picture, panes } = this.engine.core.call("panes");
      const focused = document.activeElement;
      const pane = focused?.closest("#panes > *");
      const stop = pane ? tabStopsIn(pane).indexOf(focused as HTMLElement) : -1;
      this.canvas.ariaLabel = picture.name;
      place(this.ring, picture.box);
      this.fill(this.root, panes, []);
      markTabStops(this.root);
      this.followLayers(panes, focused);
      // A control that goes with the focus hands it to the one in its place.
      if (pane && document.activeElement === document.body) {
        const stops = pane.isConnected && !pane.matches("[data-pane=bar]") ? tabStopsIn(pane) : [];
        (stops[stop] ?? stops.at(-1) ?? this.canvas).focus();
      }
    } finally {
      this.syncing = false;
    }
  }

  private follow(front: string, painting: boolean): void {
    this.painting = painting;
    if (front !== this.front) {
      this.front = front;
      this.sync();
    } else if (!painting) {
      this.timer ??= window.setTimeout(() => {
        this.timer = undefined;
        if (!this.painting) this.sync();
      }, SYNC_MS);
    }
  }

  /** Elements stay for as long as their controls do, since a new one would lose the focus and a screen reader's place. */
  private fill(holder: HTMLElement, all: ControlData[], origin: number[]): void {
    const seen = new Map<string, number>();
    const wanted = all.map((data) => {
      const kind = `${data.role} ${data.id || (data.children.length > 0 ? data.name : "")}`;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      return { data, key: `${kind} ${seen.get(kind)}` };
    });
    const kept = new Map<string | undefined, HTMLElement>();
    for (const child of [...holder.children]) {
      if (wanted.some(({ key }) => key === this.keys.get(child))) kept.set(this.keys.get(child), child as HTMLElement);
      else child.remove();
    }
    for (const [i, { data, key }] of wanted.entries()) {
      const element = kept.get(key) ?? elementFor(data);
      this.keys.set(element, key);
      if (holder.children[i] !== element) holder.insertBefore(element, holder.children[i] ?? null);
      dress(element, data);
      place(element, data.box, origin);
      this.fill(element, data.children, data.box);
    }
  }

  private followLayers(panes: PaneData[], focused: Element | null): void {
    const elements = [...this.root.children] as HTMLElement[];
    const modal = panes.some(({ layer }) => layer === "dialog");
    for (const [i, element] of elements.entries()) {
      element.dataset.pane = panes[i]?.id;
      element.inert = modal && panes[i]?.layer === "panel";
    }
    const open = elements.filter((_, i) => panes[i]?.layer !== "panel");
    const closed = this.layers.find(({ pane }) => !open.includes(pane));
    this.layers = this.layers.filter(({ pane }) => open.includes(pane));
    const fresh = open.filter((pane) => !this.layers.some((layer) => layer.pane === pane));
    const keyed = document.body.classList.contains("keyed");
    for (const pane of fresh) {
      const opener = keyed
        ? controlsIn(this.root).findLast((each) => each.ariaHasPopup && each.ariaExpanded === "true")
        : undefined;
      this.layers.push({ pane, back: opener ?? closed?.back ?? focused });
      pane.tabIndex = -1;
    }
    if (document.querySelector("dialog[open]")) return;
    const pane = fresh.at(-1);
    if (pane) {
      const first = pane.role === "menu" && keyed ? controlsIn(pane)[0] : undefined;
      (pane.querySelector<HTMLElement>("[data-live]") ?? first ?? pane).focus();
    } else if (closed && (document.activeElement === document.body || !keyed)) {
      (keyed && closed.back instanceof HTMLElement && closed.back.isConnected ? closed.back : this.canvas).focus();
    }
  }

  private press(button: HTMLButtonElement): void {
    this.group++;
    // A command from the menu bar is for the picture, so that is where work goes on.
    const layer = this.layers.at(-1);
    if (layer?.pane.role === "menu" && button.dataset.control?.startsWith("menu.")) layer.back = this.canvas;
    this.use(button);
  }

  private changed(input: EventTarget | null): void {
    if (input instanceof HTMLTextAreaElement) this.use(input, { value: input.value });
    if (!(input instanceof HTMLInputElement)) return;
    if (input.dataset.live) this.use(input, { value: input.value });
    // A touch screen's reader moves a slider with no key.
    if (input.type === "range") this.use(input, { value: input.valueAsNumber });
  }

  private entered(element: HTMLElement): void {
    this.group++;
    const name = element.dataset.control;
    if (name === undefined) return;
    if (element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.type === "text")) {
      element.id = "text-field";
      element.dataset.widget = "text-field";
      element.select();
    }
    if (!document.body.classList.contains("keyed") && element.id) return;
    queueMicrotask(() => {
      this.engine.call("reveal", { name, time: performance.now() / 1000 });
      this.sync();
    });
  }

  private left(element: HTMLElement): void {
    // Its tip goes with it.
    if (document.body.classList.contains("keyed") && element.dataset.control)
      queueMicrotask(
        () => this.root.contains(document.activeElement) || this.engine.call("reveal", { name: "", time: 0 }),
      );
    if (element.id !== "text-field") return;
    element.removeAttribute("id");
    delete element.dataset.widget;
    if (element instanceof HTMLInputElement && !element.dataset.live && !this.syncing) this.commit(element);
  }
}
