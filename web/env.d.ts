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
    _fp_glimpse(link: number, length: number, size: number): number;
    _fp_translate(on: boolean): void;
  }
  /** What only the page's program needs. */
  export interface Browser {
    canvas?: HTMLCanvasElement;
    shaper?: object;
  }
  export type CreateCore = (
    options: Browser & {
      translate: object;
      instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
    },
  ) => Promise<CoreModule>;
  const createCore: CreateCore;
  export default createCore;
}

declare const SINGLE_FILE: boolean;
/** For each file that the page loads: its address, or in the single file the id of the element that holds that. */
declare const ASSETS: Record<string, string>;
/** The tags of the catalogues, and their names. The pseudo-language has none. */
declare const LANGUAGES: [string, string][];
/** A hash of the build. */
declare const RELEASE: string;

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

/** A control, as src/editor/controls/pane_json.cpp tells of it. */
interface ControlData {
  role: string;
  id: string;
  name: string;
  box: number[];
  children: ControlData[];
  help?: string;
  detail?: string;
  shortcut?: string;
  text?: string;
  on?: boolean;
  open?: boolean;
  opens?: string;
  disabled?: boolean;
  numeric?: "signed" | "unsigned";
  live?: boolean;
  lines?: boolean;
  range?: [least: number, most: number, value: number];
}

interface PaneData extends ControlData {
  layer: "panel" | "dialog" | "popup";
}
