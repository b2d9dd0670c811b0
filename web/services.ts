import type { Engine } from "./core/engine.ts";
import type { Jobs } from "./core/jobs.ts";
import type { Language } from "./page/language.ts";
import type { Autosave } from "./storage/autosave.ts";

/** What the parts of the page work with. */
export interface Services {
  engine: Engine;
  jobs: Jobs;
  language: Language;
  autosave: Autosave;
}
