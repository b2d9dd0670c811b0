// The wasm comes in two parts: what the first frame and the brushes run, and the rest. scripts/lib/split.mjs makes them.
import { byId } from "./dom.ts";

export interface WasmParts {
  first: WebAssembly.Module;
  rest: WebAssembly.Module | undefined;
}

async function compileFrom(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // Streaming needs the right media type, which not every static host sends.
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

const bytesOf = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const restMissing = () => new Error("Part of FlowPaint could not be loaded. Check the connection, and try again.");

export class Wasm {
  private rest: WebAssembly.Module | undefined;
  private loading: Promise<WebAssembly.Module> | undefined;

  private constructor(
    readonly first: WebAssembly.Module,
    private readonly restUrl: string | undefined,
  ) {}

  /** The single file holds the wasm whole. */
  static async load(): Promise<Wasm> {
    if (WASM_URL !== null) return new Wasm(await compileFrom(WASM_URL), WASM_URL.replace(".wasm", "-rest.wasm"));
    return new Wasm(await WebAssembly.compile(bytesOf(atob(byId("wasm", HTMLScriptElement).text))), undefined);
  }

  async whole(): Promise<WasmParts> {
    if (this.restUrl && !this.rest) {
      this.loading ??= compileFrom(this.restUrl);
      this.rest = await this.loading.catch(() => {
        this.loading = undefined;
        throw restMissing();
      });
    }
    return { first: this.first, rest: this.rest };
  }

  /** For when the core needs the rest before it has come. A call into wasm cannot wait, so this blocks. */
  restNow(): WebAssembly.Module {
    if (this.rest) return this.rest;
    const request = new XMLHttpRequest();
    request.open("GET", this.restUrl ?? "", false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    try {
      request.send();
      this.rest = new WebAssembly.Module(bytesOf(request.responseText));
      return this.rest;
    } catch {
      throw restMissing();
    }
  }
}
