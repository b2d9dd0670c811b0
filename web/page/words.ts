/**
 * Words for users. As in the core, the English is the id of an entry in assets/languages/en.json, and each {} is a
 * place for a number, a name or other words.
 */
export function t(id: string, ...fillings: (string | number)[]): string {
  return id.replace(/\{\}/g, () => fillings.shift()?.toLocaleString("en") ?? "{}");
}
