// Small notes in Web Storage. A browser may block it, or have no room; a note is then simply not kept.
type Area = "localStorage" | "sessionStorage";

export function readNote(area: Area, name: string): string | null {
  try {
    return window[area].getItem(`flowpaint.${name}`);
  } catch {
    return null;
  }
}

export function noteNames(area: Area): string[] {
  try {
    return Object.keys(window[area]).flatMap((key) => /^flowpaint\.(.*)/.exec(key)?.[1] ?? []);
  } catch {
    return [];
  }
}

/** Null removes the note. Returns whether it worked. */
export function writeNote(area: Area, name: string, text: string | null): boolean {
  try {
    window[area].removeItem(`flowpaint.${name}`);
    if (text !== null) window[area].setItem(`flowpaint.${name}`, text);
    return true;
  } catch {
    return false;
  }
}
