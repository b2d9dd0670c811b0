// Words for users, in the language in use. language.ts chooses it.

/** A file of assets/languages, which docs/languages.md describes. */
export interface Catalogue {
  language: string;
  name: string;
  direction?: string;
  messages: Record<string, string>;
}

/** A number from the core comes with how English writes it, which says how many decimals it has. */
export type Filling = string | number | { english: string; value: number };
export type Translate = (id: string, fillings: Filling[]) => string;

let spoken: { catalogue: Catalogue; translate: Translate } | undefined;
const listeners: (() => void)[] = [];

/**
 * As in the core, the English is the id of an entry in assets/languages/en.json, and each {} is a place for a number,
 * a name or other words.
 */
export function t(id: string, ...fillings: Filling[]): string {
  if (spoken) return spoken.translate(id, fillings);
  return id.replace(/\{\}/g, () => {
    const filling = fillings.shift() ?? "{}";
    return typeof filling === "object" ? filling.english : filling.toLocaleString("en");
  });
}

/** None while it is English. */
export const catalogueInUse = (): Catalogue | undefined => spoken?.catalogue;

export function speak(language: typeof spoken): void {
  spoken = language;
  for (const listener of listeners) listener();
}

/** For whatever keeps words that it has made. */
export function onLanguage(listener: () => void): void {
  listeners.push(listener);
}
