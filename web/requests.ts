// Connects what the core asks for to what does it.
import type { Mirror } from "./access/mirror.ts";
import { assetUrl, loadAsset, localUrl } from "./core/assets.ts";
import type { Handlers } from "./core/engine.ts";
import { showRefusal } from "./core/screen.ts";
import { exportFile, printPage } from "./export/exporting.ts";
import { downloadFilm } from "./export/film.ts";
import { downloadTrail } from "./export/trail.ts";
import { offerCredit } from "./files/credit.ts";
import { download, saveFile } from "./files/download.ts";
import { chooseFiles, markClipboard, openFiles } from "./files/opening.ts";
import { ShareDialog } from "./files/share.ts";
import { announce, attempt, dismiss, tell, warn } from "./page/messages.ts";
import type { Services } from "./services.ts";
import { LibraryDialog } from "./storage/library.ts";
import { savePreferences } from "./storage/preferences.ts";
import type { Store } from "./storage/store.ts";
import { offerWayBack } from "./storage/way_back.ts";
import type { Teaching } from "./teach/teaching.ts";

async function openManual(): Promise<void> {
  if (SINGLE_FILE) window.open(await localUrl("manual.html", "text/html"), "_blank");
  // Without an opener, the browser lays it out in another process.
  else window.open(assetUrl("manual.html"), "_blank", "noopener");
}

export function handlersFor(services: Services, store: Store, teaching: Teaching, mirror: Mirror): Handlers {
  const { engine, jobs, autosave } = services;
  const share = new ShareDialog(engine, jobs);
  const library = new LibraryDialog(services, store);

  return {
    ...teaching.handlers,
    message: ({ text, command, label }) =>
      tell(text, command && label ? { label, run: () => void attempt(() => engine.run(command)) } : undefined),
    announce: ({ text }) => announce(text),
    error: ({ text }) => warn(text),
    "graphics-refused": ({ text }) => showRefusal(engine, text),
    focus: ({ name }) => mirror.focus(name),
    manual: openManual,
    language: () => services.language.choose(engine.get("ui.language")),
    "language-file": async () => download("en", "json", [await (await loadAsset("languages/en.json")).text()]),
    // Rule files often have no extension, so the dialog offers every file.
    open: () => chooseFiles({}, (files) => openFiles(engine, files)),
    "choose-photo": ({ call }) => chooseFiles({ accept: "image/*" }, (files) => openFiles(engine, files, { call })),
    "choose-font": () => chooseFiles({ accept: ".ttf,.otf,.ttc" }, (files) => openFiles(engine, files)),
    arrived({ from }) {
      dismiss("credit");
      offerWayBack(engine, from);
    },
    copied: ({ author }) => offerCredit(engine, author),
    "copied-part": markClipboard,
    keep: () => autosave.soon(),
    library: () => library.open(),
    preferences: () => savePreferences(engine),
    share: () => share.open(),
    save: () => saveFile(engine),
    "save-logo": ({ name, text }) => download(name, "lgo", [text]),
    "save-machine": ({ name, text }) => download(name, "machine.json", [text]),
    "save-rule": ({ name, text }) => download(name, "ifs", [text]),
    export: (request) => exportFile(services, request),
    print: (request) => printPage(services, request),
    film: () => downloadFilm(services),
    "trail-export": ({ format }) => downloadTrail(services, format),
  };
}
