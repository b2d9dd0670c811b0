// One instance of the C++ core. src/bridge/bridge.cpp is the other side.
import type { Browser, CoreModule, CreateCore } from "emscripten-core";
import { catalogueInUse, t } from "../page/words.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface CallOptions {
  input?: string | Uint8Array;
  onOutput?: (bytes: Bytes) => void;
  onProgress?: (share: number) => void;
}

const encoder = new TextEncoder();

export function decode(parts: Bytes[]): string {
  const decoder = new TextDecoder();
  return parts.map((part, i) => decoder.decode(part, { stream: i + 1 < parts.length })).join("");
}

/** A table of calls, as scripts/lib/protocol.mjs writes it from the core's own. */
type Table<Names> = Record<keyof Names, { args: object; reply: unknown }>;

/** The arguments may be left out if none of them is needed. `by` says who acts; a script, unless it is the artist. */
export type Given<Args> = object extends Args
  ? [args?: Args & { by?: Caller }, options?: CallOptions]
  : [args: Args & { by?: Caller }, options?: CallOptions];
export type Caller = "artist" | "script";

export class Core<Known extends Table<Known> = Calls> {
  private constructor(readonly module: CoreModule) {}

  static start<Known extends Table<Known>>(
    create: CreateCore,
    wasm: WebAssembly.Module,
    browser: Browser = {},
  ): Promise<Core<Known>> {
    return new Promise((resolve, reject) => {
      create({
        ...browser,
        translate: t,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(wasm, imports).then(done, reject);
          return {};
        },
      }).then((module) => resolve(new Core(module)), reject);
    });
  }

  followLanguage(): void {
    this.module._fp_translate(catalogueInUse() !== undefined);
  }

  /** Throws an Error with the words for the user. */
  call<Name extends keyof Known & string>(
    method: Name,
    ...[args, options = {}]: Given<Known[Name]["args"]>
  ): Known[Name]["reply"] {
    const { module } = this;
    const { input = "" } = options;
    const name = encoder.encode(`${method}\0`);
    const json = encoder.encode(
      `${JSON.stringify(args ?? {}, (_, value) => (typeof value === "string" ? wellFormed(value) : value))}\0`,
    );
    const data = typeof input === "string" ? encoder.encode(input) : input;
    const at = module._malloc(name.length + json.length + data.length);
    if (at === 0) throw new Error(t("There is not enough memory for that. Close other tabs and try again."));
    try {
      module.HEAPU8.set(name, at);
      module.HEAPU8.set(json, at + name.length);
      module.HEAPU8.set(data, at + name.length + json.length);
      module.onOutput = options.onOutput ?? (() => {});
      module.onProgress = options.onProgress ?? (() => {});
      const pointer = module._fp_call(at, at + name.length, at + name.length + json.length, data.length);
      const reply: { value: unknown; error?: string } = JSON.parse(module.UTF8ToString(pointer));
      if (reply.error !== undefined) throw new Error(reply.error);
      return reply.value;
    } finally {
      module._free(at);
    }
  }

  /** What a call outputs, in parts. */
  output<Name extends keyof Known & string>(
    method: Name,
    args: Known[Name]["args"],
    input?: string | Uint8Array,
  ): Bytes[] {
    const parts: Bytes[] = [];
    this.call(
      method,
      ...([args, { input, onOutput: (bytes: Bytes) => parts.push(bytes) }] as Given<Known[Name]["args"]>),
    );
    return parts;
  }
}

/** Half of a surrogate pair has no UTF-8 form. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}
