// Chooses the language and loads it. src/features/help/language_feature.cpp is the other side.
import stripJsonComments from "strip-json-comments";
import { loadAsset, loadModule } from "../core/assets.ts";
import type { Engine } from "../core/engine.ts";
import { attempt, messageOf, tell, warn } from "./messages.ts";
import { readNote, writeNote } from "./notes.ts";
import { type Catalogue, onLanguage, speak, t } from "./words.ts";

const MOST_CHARACTERS = 1_000_000;

const loadTranslator = () => loadModule<typeof import("./translator.ts")>("translator.js");
const primaryOf = (tag: string) => tag.toLowerCase().replace(/-.*/, "");

function readCatalogue(text: string): Catalogue {
  try {
    if (text.length > MOST_CHARACTERS) throw new Error(t("it is too long"));
    const { language, name, direction, messages } = JSON.parse(stripJsonComments(text));
    const [tag] =
      typeof language === "string" && /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(language)
        ? Intl.getCanonicalLocales(language.replaceAll("_", "-"))
        : [];
    if (!tag || tag === "en" || typeof name !== "string" || !name.trim())
      throw new Error(t('it needs its own "language", such as "it", and a "name"'));
    if (typeof messages !== "object" || !messages) throw new Error(t('it has no "messages"'));
    return { language: tag, name: name.slice(0, 40), direction, messages };
  } catch (error) {
    throw new Error(t("This translation cannot be used: {}.", messageOf(error)));
  }
}

/** The words that index.html has itself. */
function translateMarkup(): void {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  const nodes: Node[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Element)
      nodes.push(...["aria-label", "placeholder", "title"].flatMap((name) => node.getAttributeNode(name) ?? []));
    else if (/\p{L}/u.test(node.nodeValue ?? "") && !node.parentElement?.closest("script, noscript")) nodes.push(node);
  }
  const ids = nodes.map((node) => (node.nodeValue ?? "").replace(/\s+/g, " "));
  onLanguage(() => {
    for (const [i, node] of nodes.entries()) node.nodeValue = (ids[i] ?? "").replace(/\S(.*\S)?/, (id) => t(id));
  });
}

export class Language {
  /** The files that the language in use came from. */
  assets: string[] = [];
  /** Resolves once the language that was chosen last is in use, or could not be loaded. */
  ready: Promise<void>;
  private chosen: string;
  /** One that the user has added. */
  private own: Catalogue | undefined;

  /** An embed `remembers` nothing. */
  constructor(private readonly remembers: boolean) {
    translateMarkup();
    this.chosen = readNote("localStorage", "language") ?? "auto";
    this.ready = attempt(() => {
      const own = readNote("localStorage", "own-language");
      this.own = own ? readCatalogue(own) : undefined;
      return this.load();
    });
    addEventListener("languagechange", () => this.choose(this.chosen));
  }

  /** Has the core follow it. */
  join(engine: Engine): void {
    const follow = () => engine.call("languages", { chosen: this.chosen, known: this.known() });
    engine.core.followLanguage();
    follow();
    onLanguage(() => {
      engine.core.followLanguage();
      follow();
      dispatchEvent(new Event("resize"));
    });
  }

  choose(tag: string): Promise<void> {
    this.chosen = tag;
    if (this.remembers) writeNote("localStorage", "language", tag === "auto" ? null : tag);
    this.ready = this.ready.then(() => attempt(() => this.load()));
    return this.ready;
  }

  /** Takes a translation that was opened as a file. */
  async add(text: string): Promise<void> {
    this.own = readCatalogue(text);
    const kept = this.remembers && writeNote("localStorage", "own-language", text);
    const faults = (await loadTranslator()).faultsIn(this.own);
    await this.choose(this.own.language);
    if (faults[0]) warn(t('Messages that have a fault stay English: {}. The first is "{}".', faults.length, faults[0]));
    if (!kept)
      tell(t("This browser's storage is blocked or full, so the translation lasts only until you close the page."));
  }

  private known(): [string, string][] {
    const { own } = this;
    const others = LANGUAGES.filter(([tag]) => tag !== own?.language);
    return own ? [...others, [own.language, own.name]] : others;
  }

  private wanted(): string {
    const known = this.known().reverse();
    for (const tag of this.chosen === "auto" ? navigator.languages : [this.chosen]) {
      const [found] =
        known.find(([each]) => each.toLowerCase() === tag.toLowerCase()) ??
        known.find(([each, name]) => name && primaryOf(each) === primaryOf(tag)) ??
        [];
      if (found) return found;
    }
    return "en";
  }

  private async load(): Promise<void> {
    const tag = this.wanted();
    const file = `languages/${tag}.json`;
    const own = tag === this.own?.language ? this.own : undefined;
    const [catalogue, module] =
      tag === "en"
        ? []
        : await Promise.all([
            own ?? loadAsset(file).then((response): Promise<Catalogue> => response.json()),
            loadTranslator(),
          ]);
    this.assets = catalogue && !own ? [file] : [];
    Object.assign(document.documentElement, { lang: tag, dir: catalogue?.direction === "rtl" ? "rtl" : "ltr" });
    speak(catalogue && module && { catalogue, translate: module.translatorFor(catalogue) });
  }
}
