// Formats a catalogue's messages, which are ICU MessageFormat. The page loads this with its first other language.
import { IntlMessageFormat } from "intl-messageformat";
import { runsFromRight } from "./direction.ts";
import type { Catalogue, Filling, Translate } from "./words.ts";

/** Numbers are typed in these digits, so they are shown in them. */
const DIGITS = "-u-nu-latn";

/** Among words that run from the right, a Latin name or a colour's code would take the numbers beside it along. */
const isolated = (filling: Filling) =>
  typeof filling === "string" && /[a-z#]/i.test(filling) && !runsFromRight(filling)
    ? `\u2066${filling}\u2069`
    : filling;

export function translatorFor({ language, messages }: Catalogue): Translate {
  const locale = language + DIGITS;
  const formats = new Map<string, IntlMessageFormat>();
  const numbers = new Map<string, Intl.NumberFormat>();

  const written = (english: string): string => {
    const [digits = "", exponent] = english.trim().split("e");
    const decimals = Math.min(20, digits.split(".")[1]?.length ?? 0);
    const useGrouping = digits.includes(",");
    const key = `${decimals} ${useGrouping}`;
    const format = numbers.get(key) ?? new Intl.NumberFormat(locale, { minimumFractionDigits: decimals, useGrouping });
    numbers.set(key, format);
    // The panels' font has no narrow space.
    const text = format.format(Number(digits.replaceAll(",", ""))).replaceAll("\u202f", "\u00a0");
    return exponent === undefined ? text : `${text}e${exponent}`;
  };

  /** A plural goes by its value, and a place shows its text. */
  const argumentOf = (filling: Filling) => {
    if (typeof filling === "string") return filling;
    const { english, value } =
      typeof filling === "number" ? { english: filling.toLocaleString("en"), value: filling } : filling;
    return { valueOf: () => value, toString: () => written(english) };
  };

  return (id, fillings) => {
    const message = Object.hasOwn(messages, id) ? messages[id] : undefined;
    const values = (runsFromRight(message ?? "") ? fillings.map(isolated) : fillings).map(argumentOf);
    try {
      if (message) {
        const format = formats.get(id) ?? new IntlMessageFormat(message, locale, undefined, { ignoreTag: true });
        formats.set(id, format);
        return [format.format<object>({ ...(values as object) })].flat().map(String).join("");
      }
    } catch {
      // A teacher's own file may have a faulty message. It stays English, as a missing one does.
    }
    let next = 0;
    return id.replace(/\{(\d?)(:[^}]*)?\}/g, (place, index) => String(values[index ? Number(index) : next++] ?? place));
  };
}

/** The ids of the messages that cannot be read, or that ask for a place which the English lacks. */
export function faultsIn({ language, messages }: Catalogue): string[] {
  return Object.entries(messages).flatMap(([id, message]) => {
    const values = (id.match(/\{/g) ?? []).map(() => 1);
    try {
      if (message)
        new IntlMessageFormat(message, language, undefined, { ignoreTag: true }).format({ ...(values as object) });
      return [];
    } catch {
      return [id];
    }
  });
}
