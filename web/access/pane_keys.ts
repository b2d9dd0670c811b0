// The keys that go to the panes, from one to another, and among their controls.
import { controlsIn, neighbour, setOf, tabStopsIn, verticalNeighbour } from "./focus.ts";
import type { Mirror } from "./mirror.ts";

const ARROWS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PAGES: Record<string, number> = { PageUp: -1, PageDown: 1 };

type Action = (() => unknown) | undefined;

/** 1 for a key that goes on in the direction of reading. */
const forwards = (x: number) => (document.dir === "rtl" ? -x : x);

function toMenus({ root }: Mirror): void {
  const bar = root.querySelector("[data-pane=bar]");
  if (bar) controlsIn(bar)[0]?.focus();
}

/** A dialog covers only the canvas, so a lesson beside it is in reach. */
function stopsWith(top: HTMLElement): HTMLElement[] {
  const beside = document.querySelectorAll<HTMLElement>("#side :is(button, input, [tabindex='0']):not(:disabled)");
  return [...tabStopsIn(top), ...[...beside].filter((each) => each.offsetParent)];
}

function toNextPane({ root, canvas, top }: Mirror, by: number): void {
  const others = [...(top ? [top] : root.children), ...document.querySelectorAll("#side, #messages")].flatMap(
    (pane) => {
      const first = pane.querySelector<HTMLElement>("button:not([tabindex='-1'], :disabled), input, textarea");
      return first ? [{ pane, first }] : [];
    },
  );
  const all = top ? others : [{ pane: canvas, first: canvas }, ...others];
  const within = all.find(({ pane }) => pane.contains(document.activeElement));
  neighbour(all, within ?? (top ? undefined : all[0]), by)?.first.focus();
}

function inField(mirror: Mirror, field: HTMLInputElement, { key }: KeyboardEvent, keyed: boolean): Action {
  if (field.dataset.live) {
    if (key === "Enter") return () => mirror.use(field, { value: field.value, y: 1 });
    if (key === "ArrowDown") return () => neighbour(tabStopsIn(mirror.root), field, 1)?.focus();
    return key === "Escape" ? () => closeTop(mirror) : undefined;
  }
  if (key !== "Enter" && key !== "Escape") return undefined;
  return () => {
    const typed = field.value !== field.defaultValue;
    if (key === "Escape") field.value = field.defaultValue;
    mirror.commit(field);
    if (keyed && key === "Escape" && !typed && mirror.top) closeTop(mirror);
    else if (keyed && (typed || key === "Enter")) field.select();
    else (mirror.top ?? mirror.canvas).focus();
  };
}

function closeTop({ engine }: Mirror): void {
  engine.call("key", {
    key: "Escape",
    code: "Escape",
    mod: false,
    shift: false,
    alt: false,
    repeat: false,
    onPicture: false,
    time: 0,
    up: false,
  });
}

function onSlider(mirror: Mirror, slider: HTMLElement, { key, shiftKey }: KeyboardEvent): Action {
  const [x, y] = ARROWS[key] ?? [0, 10 * (PAGES[key] ?? 0)];
  const size = shiftKey ? 5 : 1;
  if (!(slider instanceof HTMLInputElement))
    return x || y ? () => mirror.use(slider, { x: x * size, y: y * size }) : undefined;
  if (key === "Home" || key === "End")
    return () => mirror.use(slider, { value: key === "Home" ? slider.min : slider.max });
  return x || y ? () => mirror.use(slider, { x: (forwards(x) - y) * size }) : undefined;
}

function inSet(mirror: Mirror, set: HTMLElement, from: HTMLElement, { key }: KeyboardEvent): Action {
  const members = controlsIn(set);
  const [x, y] = ARROWS[key] ?? [0, 0];
  if (set.role === "menubar" && y > 0) return () => from.click();
  const bar = set.role === "menu" && x ? mirror.root.querySelector("[role=menubar]:has([aria-expanded=true])") : null;
  if (bar) return () => neighbour(controlsIn(bar), bar.querySelector("[aria-expanded=true]"), forwards(x))?.click();
  const chooses = set.role === "radiogroup" || set.role === "tablist";
  let to = { Home: members[0], End: members.at(-1) }[key];
  if (x || y)
    to =
      y && !chooses && from !== set ? verticalNeighbour(members, from, y) : neighbour(members, from, forwards(x) + y);
  if (set.role === "menu" && /^\p{L}$/u.test(key)) {
    const after = members.indexOf(from) + 1;
    const starts = (item: HTMLElement) => item.ariaLabel?.toLowerCase().startsWith(key.toLowerCase());
    to = [...members.slice(after), ...members].find(starts);
  }
  if (!to) return undefined;
  return () => {
    to.focus();
    if (chooses) to.click();
  };
}

function scrolling({ engine }: Mirror, pane: Element, { key }: KeyboardEvent): Action {
  const { x, y, width, height } = pane.getBoundingClientRect();
  const dy = 40 * (ARROWS[key]?.[1] ?? 0) + 0.8 * height * (PAGES[key] ?? 0);
  if (!(key in ARROWS || key in PAGES)) return undefined;
  return () => engine.call("wheel", { x: x + width / 2, y: y + height / 2, dx: 0, dy, pinch: false, shift: false });
}

function actionFor(mirror: Mirror, event: KeyboardEvent, keyed: boolean): Action {
  const { key, shiftKey, target } = event;
  const { top } = mirror;
  const by = shiftKey ? -1 : 1;
  if (key === "Tab" && top?.role === "menu") return () => closeTop(mirror);
  if (key === "Tab" && top) return () => neighbour(stopsWith(top), target, by)?.focus();
  if (key === "F6") return () => toNextPane(mirror, by);
  if (key === "F10" && !shiftKey) return () => top ?? toMenus(mirror);
  if (target instanceof Element && target.closest("#side")) return undefined;
  // A click in a dialog leaves the focus on the canvas.
  const from = target instanceof HTMLElement && mirror.root.contains(target) ? target : top;
  const pane = from?.closest("#panes > *");
  if (!from || !pane) return undefined;
  if (from instanceof HTMLInputElement && from.type === "text") return inField(mirror, from, event, keyed);
  if (key === "Escape" && !top) return () => mirror.canvas.focus();
  if (from instanceof HTMLTextAreaElement) return undefined;
  if (from.matches("input, [role=slider]")) return onSlider(mirror, from, event);
  const set = setOf(from);
  return (set ? inSet(mirror, set, from, event) : undefined) ?? scrolling(mirror, pane, event);
}

export function watchPaneKeys(mirror: Mirror): void {
  const { classList } = document.body;
  let altAlone = false;
  const keyDown = (event: KeyboardEvent) => {
    altAlone = event.key === "Alt" && !event.ctrlKey && !event.shiftKey && (altAlone || !event.repeat);
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]"))
      return;
    const steers = /^(Tab|F6|F10)$/.test(event.key) || (mirror.top !== undefined && event.key in ARROWS);
    if (steers) {
      classList.add("keyed");
      mirror.sync();
    }
    const action = actionFor(mirror, event, classList.contains("keyed"));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };
  addEventListener("keydown", keyDown, { capture: true });
  addEventListener("keyup", (event) => {
    if (event.key !== "Alt" || !altAlone || mirror.top || document.querySelector("dialog[open]")) return;
    altAlone = false;
    event.preventDefault();
    classList.add("keyed");
    mirror.sync();
    toMenus(mirror);
  });
  for (const type of ["pointerdown", "pointerup", "wheel", "blur"])
    addEventListener(
      type,
      () => {
        altAlone = false;
      },
      { capture: type !== "blur" },
    );
}
