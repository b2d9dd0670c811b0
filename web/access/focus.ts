// Where the focus can go among the panes' elements.
/** In one of these, Tab stops once and the arrow keys go from one control to the next. */
const SETS = "[role=toolbar], [role=radiogroup], [role=menu], [role=menubar], [role=tablist]";

export const setOf = (element: Element) => element.closest<HTMLElement>(SETS);
export const controlsIn = (holder: Element) => [...holder.querySelectorAll<HTMLElement>("[data-control]")];
export const tabStopsIn = (holder: Element) => controlsIn(holder).filter(({ tabIndex }) => tabIndex >= 0);

/** A set is entered at the control that has the focus, or is chosen, or comes first. */
export function markTabStops(root: Element): void {
  for (const set of root.querySelectorAll(SETS)) {
    const members = controlsIn(set);
    const stop =
      members.find((member) => member === document.activeElement) ??
      members.find((member) =>
        member.matches("[aria-pressed=true], [role=radio][aria-checked=true], [aria-selected=true]"),
      ) ??
      members[0];
    for (const member of members)
      if (member.tabIndex !== (member === stop ? 0 : -1)) member.tabIndex = member === stop ? 0 : -1;
  }
}

/** Round and round. From one that is not in the list, it starts at an end. */
export function neighbour<T>(all: T[], from: unknown, by: number): T | undefined {
  const at = all.indexOf(from as T);
  return all.at(at < 0 ? Math.min(by, 0) : (at + by) % all.length);
}

/** The nearest in the row above or below, or else the one before or after. */
export function verticalNeighbour(all: HTMLElement[], from: HTMLElement, by: number): HTMLElement | undefined {
  const own = from.getBoundingClientRect();
  const ranked = all
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => (box.y - own.y) * by > 1)
    .sort((a, b) => (a.box.y - b.box.y) * by || Math.abs(a.box.x - own.x) - Math.abs(b.box.x - own.x));
  return ranked[0]?.element ?? neighbour(all, from, by);
}
