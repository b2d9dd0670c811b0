// Starts the app in the page.
import createCore from "emscripten-core";
import { Mirror } from "./access/mirror.ts";
import { watchPaneKeys } from "./access/pane_keys.ts";
import { Core } from "./core/core.ts";
import { Engine } from "./core/engine.ts";
import { Jobs } from "./core/jobs.ts";
import { createContext, watchScreen } from "./core/screen.ts";
import { shaper } from "./core/shaper.ts";
import { pageWasm } from "./core/wasm.ts";
import { watchPrinting } from "./export/printing.ts";
import { Address, mayHoldDrawing } from "./files/address.ts";
import { resolvedSvg } from "./files/clip_art.ts";
import { showGlimpse } from "./files/glimpse.ts";
import { watchDropAndPaste } from "./files/opening.ts";
import { preparePhotos } from "./files/photos.ts";
import { watchKeyboard } from "./input/keyboard.ts";
import { watchPointer } from "./input/pointer.ts";
import { byId } from "./page/dom.ts";
import { Language } from "./page/language.ts";
import { messageOf, show } from "./page/messages.ts";
import { t } from "./page/words.ts";
import { handlersFor } from "./requests.ts";
import type { Services } from "./services.ts";
import { Autosave } from "./storage/autosave.ts";
import { workOffline } from "./storage/offline.ts";
import { keepKit, watchPreferences } from "./storage/preferences.ts";
import { mustResume, resume } from "./storage/resume.ts";
import { Store } from "./storage/store.ts";
import { isEmbed } from "./teach/embed.ts";
import { Teaching } from "./teach/teaching.ts";

/** After a fault in the wasm itself nothing in it can be trusted, so only the last autosave is offered. */
function watchForCrash(): void {
  addEventListener("error", ({ error }) => {
    if (!(error instanceof WebAssembly.RuntimeError)) return;
    show("crash", "lasting", t("FlowPaint has hit a fault of its own. Reload to go on from the last autosave."), {
      label: t("Reload"),
      run: () => location.reload(),
    });
  });
}

async function launch(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext, language: Language): Promise<Services> {
  const wasm = await pageWasm(mayHoldDrawing() ? showGlimpse : undefined);
  const core = await Core.start<Calls>(createCore, wasm, { canvas, shaper });
  core.call("start");
  const engine = new Engine(core);
  await language.ready;
  language.join(engine);
  const store = new Store();
  const services = { engine, language, jobs: new Jobs(engine), autosave: new Autosave(engine, store) };
  const address = new Address(engine, isEmbed() ? undefined : () => resume(services, store));
  preparePhotos(services);
  engine.prepare.clipArt = (input) => resolvedSvg(engine.text(input, true));
  watchScreen(engine, canvas, gl);
  watchForCrash();
  const teaching = new Teaching(services, store);
  const mirror = new Mirror(engine, canvas);
  engine.serve(handlersFor(services, store, teaching, mirror));
  const embedded = isEmbed();
  if (!embedded) {
    watchPreferences(engine);
    keepKit(engine);
  }
  if (embedded) {
    address.openLink(true);
  } else if (mustResume()) {
    await resume(services, store);
    address.openLink();
  } else if (!address.openLink(true)) {
    await resume(services, store);
  }

  if (!embedded) engine.call("begin");

  engine.onActivity = () => {
    services.autosave.schedule();
    address.update();
    teaching.update();
  };
  await teaching.followAddress();
  watchPointer(engine, canvas);
  watchKeyboard(engine, canvas);
  watchPaneKeys(mirror);
  watchPrinting(engine);
  if (!embedded) watchDropAndPaste(engine, (files, text) => teaching.sheet.takes(files, text));
  engine.frame();
  byId("notice", HTMLElement).hidden = true;
  await engine.drawn();
  mirror.sync();
  // Some browsers allow no service worker; the app then simply needs the network.
  if (!embedded) workOffline(services).catch(() => {});
  return services;
}

/** If the app cannot start, the page says why in plain words, and this rejects with them. */
export async function start(): Promise<Services> {
  const canvas = byId("canvas", HTMLCanvasElement);
  const language = new Language(!isEmbed());
  try {
    const gl = createContext(canvas);
    if (!gl) {
      await language.ready;
      throw new Error(
        t(
          "FlowPaint needs WebGL2, which this browser does not offer. Turn on graphics acceleration in its settings, or use a current Chrome, Edge, Firefox or Safari.",
        ),
      );
    }
    return await launch(canvas, gl, language).catch(async (error) => {
      await language.ready;
      const cause = messageOf(error).replace(/(?<=[\p{L}\d])$/u, ".");
      throw new Error(
        t("FlowPaint could not start. {} Check the connection and reload, or update the browser.", cause),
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
