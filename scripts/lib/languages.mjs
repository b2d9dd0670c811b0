// The catalogues of assets/languages, and what can be wrong with a translation.
import { readdir, readFile } from "node:fs/promises";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";

/** @typedef {{ language: string, name: string, direction?: string, messages: Record<string, string> }} Catalogue */

const ACCENTED = "åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";
const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** No plain letter is left in it, so any that shows has not come through the catalogue. @param {Catalogue} english */
function pseudoLanguage({ messages }) {
  const accented = (/** @type {string} */ text) =>
    text.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? "");
  const entries = Object.entries(messages).map(([id, text]) => [id, accented(text)]);
  return { language: "en-XA", name: "", messages: Object.fromEntries(entries) };
}

/** English first, and the pseudo-language last. @returns {Promise<[Catalogue, ...Catalogue[]]>} */
export async function catalogues() {
  const read = async (/** @type {string} */ file) => JSON.parse(await readFile(`assets/languages/${file}`, "utf8"));
  const english = await read("en.json");
  const others = (await readdir("assets/languages")).filter((file) => file !== "en.json").sort();
  return [english, ...(await Promise.all(others.map(read))), pseudoLanguage(english)];
}

/** @param {import("@formatjs/icu-messageformat-parser").MessageFormatElement[]} elements @returns {string[]} */
function argumentsIn(elements) {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const branches = "options" in element ? Object.values(element.options) : [];
    return [element.value, ...branches.flatMap(({ value }) => argumentsIn(value))];
  });
}

/** @param {Catalogue} catalogue @param {Catalogue} english @returns {string[]} */
export function faultsIn({ messages }, english) {
  const placesOf = (/** @type {string} */ text) =>
    [...new Set(argumentsIn(parse(text, { ignoreTag: true })))].sort().join();
  const faults = Object.keys(messages).flatMap((id) =>
    id in english.messages ? [] : `no longer used: ${JSON.stringify(id)}`,
  );
  for (const [id, source] of Object.entries(english.messages)) {
    const text = messages[id];
    try {
      if (!text) throw new Error("missing");
      if (placesOf(text) !== placesOf(source))
        throw new Error(`has the arguments [${placesOf(text)}], not [${placesOf(source)}]`);
    } catch (error) {
      faults.push(`${Object(error).message}: ${JSON.stringify(id)}`);
    }
  }
  return faults;
}
