// What scripts/lib/bundle.mjs provides.

declare module "emscripten-core" {
  export interface CoreModule {
    HEAPU8: Uint8Array;
    UTF8ToString(pointer: number): string;
    onOutput(bytes: Uint8Array<ArrayBuffer>): void;
    onProgress(share: number): void;
    _malloc(size: number): number;
    _free(pointer: number): void;
    _fp_call(method: number, args: number, input: number, size: number): number;
    _fp_pointer(...fields: number[]): void;
    _fp_frame(time: number): void;
    _fp_poll(): number;
  }
  export default function createCore(options: {
    canvas: HTMLCanvasElement | undefined;
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
  }): Promise<CoreModule>;
}

/** The whole bundle as a function, so that a worker can be made from its text. */
declare function flowpaintBundle(): void;
/** Where the wasm is. In the single file it is null, and the element #wasm holds it in base64. */
declare const WASM_URL: string | null;
/** For each file that loads when used: its address, or in the single file the id of the element that holds that. */
declare const ASSETS: Record<string, string>;
/** A hash of the build. */
declare const RELEASE: string;
/** Where the bundle of encoders.ts is. In the single file it is null, and the element #encoders holds it in base64. */
declare const ENCODERS_URL: string | null;

declare module "gifenc" {
  type Palette = number[][];
  interface FrameOptions {
    palette: Palette;
    /** Milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }
  export function quantize(rgba: Uint8Array, colours: number): Palette;
  export function applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
