// window.flowpaint. docs/scripting.md describes it; programs depend on every name here.
import type { Caller } from "./core/core.ts";
import type { Engine } from "./core/engine.ts";
import { estimate, exportBytes } from "./export/exporting.ts";
import { filmBytes, isFilmFormat } from "./export/film.ts";
import { isTrailFormat, trailBytes } from "./export/trail.ts";
import { openData } from "./files/opening.ts";
import type { Services } from "./services.ts";

interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** While one of the page's own dialogs is open, nothing behind it can be pressed. */
function widgets(engine: Engine): Record<string, Rectangle> {
  const dialog = document.querySelector("dialog[open]");
  const all = dialog ? {} : engine.call("widgets");
  for (const element of (dialog ?? document).querySelectorAll<HTMLElement>("[data-widget]")) {
    const { x, y, width, height } = element.getBoundingClientRect();
    if (width > 0) all[element.dataset.widget ?? ""] = { x, y, width, height };
  }
  return all;
}

export function createApi(starting: Promise<Services>) {
  let started: Services | undefined;
  const ready = starting.then((services) => {
    started = services;
  });
  /** A call acts at once if it can, so that calls keep their order with the events between them. */
  const method =
    <Args extends unknown[], T>(body: (services: Services, ...args: Args) => T) =>
    async (...args: Args): Promise<Awaited<T>> => {
      const services = started ?? (await starting);
      while (services.engine.jobNamed("action")) await services.jobs.ended("action");
      return await body(services, ...args);
    };

  return {
    ready,
    drawn: method(({ engine, language }) => language.ready.then(() => engine.drawn())),
    idle: method(async ({ engine, autosave }) => {
      await engine.drawn();
      await autosave.flush();
    }),
    open: method(({ engine }, data: unknown, options?: object) => openData(engine, data, { ...options, by: "script" })),
    save: method(({ engine }) => engine.save()),
    link: method(({ engine }) => engine.link()),
    export: method((services, format: unknown, options?: unknown) => {
      if (isFilmFormat(format)) return filmBytes(services, format, options);
      return isTrailFormat(services, format)
        ? trailBytes(services, format, options)
        : exportBytes(services, format, options);
    }),
    estimate: method((services, format: unknown, options?: unknown) => estimate(services, format, options)),
    commands: method(({ engine }) => engine.core.call("commands")),
    run: method(({ engine, jobs }, id: string, args?: object, options?: { by?: Caller }) => {
      engine.call("run", { id, args, by: options?.by });
      return jobs.ended("shape");
    }),
    settings: method(({ engine }) => engine.core.call("settings")),
    get: method(({ engine }, key: string) => engine.get<unknown>(key)),
    set: method(({ engine, jobs, language }, key: string, value: unknown, options?: { by?: Caller }) => {
      engine.call("set", { key, value, by: options?.by });
      return key === "ui.language" ? language.ready : jobs.ended("shape");
    }),
    levelAt: method(({ engine }, x: number, y: number) => engine.core.call("levelAt", { x, y })),
    vertices: method(
      ({ engine }) => new Float32Array(engine.core.output("vertices", {})[0]?.buffer ?? new ArrayBuffer(0)),
    ),
    stats: method(({ engine }) => engine.core.call("stats")),
    plant: method(({ engine }) => engine.core.call("plant")),
    widgets: method(({ engine }) => widgets(engine)),
    cutWords: method(({ engine }) => engine.core.call("cutWords")),
    frame: method(({ engine }, options?: { repaint?: boolean }) => {
      if (options?.repaint) engine.call("repaint");
      // A script may ask for frames in a loop that lets nothing else run.
      engine.core.call("work");
      return engine.frame();
    }),
  };
}
