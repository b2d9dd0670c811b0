// Starts the app in the page, and connects what the core asks for to what does it.
import { Address } from "./address.ts";
import type { Services } from "./api.ts";
import { Core } from "./core.ts";
import { byId } from "./dom.ts";
import { isEmbed } from "./embed.ts";
import { Engine, type Request } from "./engine.ts";
import { serveExports } from "./exporting.ts";
import { chooseFiles, download, openFiles, saveFile, watchDropAndPaste } from "./files.ts";
import { serveFilms } from "./film.ts";
import { Jobs } from "./jobs.ts";
import { watchKeyboard } from "./keyboard.ts";
import { attempt, messageOf, show, tell, warn } from "./messages.ts";
import { workOffline } from "./offline.ts";
import { servePhotos } from "./photos.ts";
import { watchPointer } from "./pointer.ts";
import { keepKit, savePreferences, watchPreferences } from "./preferences.ts";
import { createContext, watchScreen } from "./screen.ts";
import { ShareDialog } from "./share.ts";
import { Autosave } from "./storage/autosave.ts";
import { LibraryDialog } from "./storage/library.ts";
import { mustResume, resume } from "./storage/resume.ts";
import { Store } from "./storage/store.ts";
import { Teaching } from "./teaching.ts";
import { editText } from "./text_field.ts";
import { serveTrail } from "./trail.ts";
import { Wasm } from "./wasm.ts";
import { offerWayBack } from "./way_back.ts";

function serveRequests(services: Services, store: Store): void {
  const { engine, jobs } = services;
  const share = new ShareDialog(engine, jobs);
  const library = new LibraryDialog(services, store);
  const serve = (request: Request): unknown => {
    switch (request.kind) {
      case "message":
        return tell(request.text);
      case "error":
        return warn(request.text);
      case "open":
        // Rule files often have no extension, so the dialog offers every file.
        return chooseFiles({}, (files) => openFiles(engine, files));
      case "save":
        return saveFile(engine);
      case "save-rule":
        return download(request.name, "ifs", [request.text]);

      case "share":
        return share.open();
      case "library":
        return library.open();
      case "preferences":
        return savePreferences(engine);
      case "edit-text":
        return editText(engine, request);
    }
  };
  engine.onRequest = (request) => void attempt(() => serve(request));
}

/** After a fault in the wasm itself nothing in it can be trusted, so only the last autosave is offered. */
function watchForCrash(): void {
  addEventListener("error", ({ error }) => {
    if (!(error instanceof WebAssembly.RuntimeError)) return;
    show("crash", "lasting", "FlowPaint has hit a fault of its own. Reload to go on from the last autosave.", {
      label: "Reload",
      run: () => location.reload(),
    });
  });
}

async function launch(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): Promise<Services> {
  const wasm = await Wasm.load();
  const core = await Core.start(wasm.first, canvas, () => wasm.restNow());
  // The rest comes behind the first frame; a link may need any of it. If this fails, its first use tries again.
  const joining = wasm.whole().then(
    ({ rest }) => core.join(rest),
    () => {},
  );
  if (location.hash) await joining;
  core.call("start");
  const engine = new Engine(core);
  const store = new Store();
  const services = { engine, jobs: new Jobs(wasm), autosave: new Autosave(engine, store) };
  const address = new Address(engine);
  serveRequests(services, store);
  serveExports(services);
  serveFilms(services);
  servePhotos(services);
  serveTrail(services);
  watchScreen(engine, canvas, gl);
  watchForCrash();
  const teaching = new Teaching(services);
  const embedded = isEmbed();
  if (!embedded) {
    watchPreferences(engine);
    keepKit(engine);
    offerWayBack(engine);
  }
  if (embedded) {
    address.openLink(true);
  } else if (mustResume()) {
    await resume(services, store);
    address.openLink();
  } else if (!address.openLink(true)) {
    await resume(services, store);
  }

  engine.onActivity = () => {
    services.autosave.schedule();
    address.update();
    teaching.update();
  };
  await teaching.followAddress();
  watchPointer(engine, canvas);
  watchKeyboard(engine);
  if (!embedded) watchDropAndPaste(engine, (files, text) => teaching.sheet.takes(files, text));
  engine.frame();
  byId("notice", HTMLElement).hidden = true;
  await engine.drawn();
  // Some browsers allow no service worker; the app then simply needs the network.
  if (!embedded) workOffline(() => services.autosave.flush()).catch(() => {});
  return services;
}

/** If the app cannot start, the page says why in plain words, and this rejects with them. */
export async function start(): Promise<Services> {
  const canvas = byId("canvas", HTMLCanvasElement);
  try {
    const gl = createContext(canvas);
    if (!gl) {
      throw new Error(
        "FlowPaint needs WebGL2, which this browser does not offer. " +
          "Turn on graphics acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.",
      );
    }
    return await launch(canvas, gl).catch((error) => {
      throw new Error(
        `FlowPaint could not start. ${messageOf(error)} Check the connection and reload, or update the browser.`,
      );
    });
  } catch (error) {
    canvas.hidden = true;
    byId("notice", HTMLElement).hidden = false;
    byId("notice-progress", HTMLElement).hidden = true;
    byId("notice-text", HTMLElement).textContent = messageOf(error);
    throw error;
  }
}
