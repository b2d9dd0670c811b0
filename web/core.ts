// One instance of the C++ core. src/platform/bridge.cpp is the other side.
import createCore, { type CoreModule } from "emscripten-core";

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

export class Core {
  private joined = false;

  private constructor(
    readonly module: CoreModule,
    private readonly exports: WebAssembly.Exports,
  ) {}

  /** `restNow` is asked for the second part of the wasm if that is called before join() has it. */
  static async start(
    first: WebAssembly.Module,
    canvas?: HTMLCanvasElement,
    restNow?: () => WebAssembly.Module,
  ): Promise<Core> {
    let exports: WebAssembly.Exports = {};
    // Each function of the rest has a stand-in in the table, named by its place, until the rest writes over them all.
    const standIn =
      (place: number) =>
      (...args: unknown[]) => {
        if (restNow && !core.joined) new WebAssembly.Instance(restNow(), { primary: exports });
        core.joined = true;
        return (exports.__indirect_function_table as WebAssembly.Table).get(place)(...args);
      };
    const placeholder = new Proxy({}, { get: (_, place) => standIn(Number(place)) });
    const module = await new Promise<CoreModule>((resolve, reject) => {
      createCore({
        canvas,
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(first, { ...imports, placeholder }).then((instance) => {
            ({ exports } = instance);
            done(instance);
          }, reject);
          return {};
        },
      }).then(resolve, reject);
    });
    const core = new Core(module, exports);
    return core;
  }

  async join(rest: WebAssembly.Module | undefined): Promise<this> {
    if (rest && !this.joined) await WebAssembly.instantiate(rest, { primary: this.exports });
    this.joined = true;
    return this;
  }

  /** Throws an Error with the words for the user. */
  call<T = void>(method: string, args: object = {}, options: CallOptions = {}): T {
    const { module } = this;
    const { input = "" } = options;
    const name = encoder.encode(`${method}\0`);
    const json = encoder.encode(
      `${JSON.stringify(args, (_, value) => (typeof value === "string" ? wellFormed(value) : value))}\0`,
    );
    const data = typeof input === "string" ? encoder.encode(input) : input;
    const at = module._malloc(name.length + json.length + data.length);
    if (at === 0) throw new Error("There is not enough memory for that. Close other tabs and try again.");
    try {
      module.HEAPU8.set(name, at);
      module.HEAPU8.set(json, at + name.length);
      module.HEAPU8.set(data, at + name.length + json.length);
      module.onOutput = options.onOutput ?? (() => {});
      module.onProgress = options.onProgress ?? (() => {});
      const pointer = module._fp_call(at, at + name.length, at + name.length + json.length, data.length);
      const reply: { value: T; error?: string } = JSON.parse(module.UTF8ToString(pointer));
      if (reply.error !== undefined) throw new Error(reply.error);
      return reply.value;
    } finally {
      module._free(at);
    }
  }

  /** What a call outputs, in parts. */
  output(method: string, args: object = {}): Bytes[] {
    const parts: Bytes[] = [];
    this.call(method, args, { onOutput: (bytes) => parts.push(bytes) });
    return parts;
  }

  /** A file's text, however it was saved. With `rough`, any bytes will do, and only the ASCII is sure to be right. */
  text(input: string | Uint8Array, rough = false): string {
    if (typeof input === "string") return input;
    const parts: Bytes[] = [];
    this.call("text", { rough }, { input, onOutput: (bytes) => parts.push(bytes) });
    return decode(parts);
  }
}

/** Half of a surrogate pair has no UTF-8 form. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}
