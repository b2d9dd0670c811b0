// The far end of jobs.ts: a second core, which does one job at a time.
import { type Bytes, Core } from "./core.ts";
import { messageOf } from "./messages.ts";
import type { WasmParts } from "./wasm.ts";

export interface Job {
  wasm: WasmParts;
  method: string;
  args: object;
  input: string | Uint8Array;
}

export type Report = { part: Bytes } | { share: number } | { value: unknown } | { error: string };

export function serveJobs(): void {
  let core: Core | undefined;
  const report = (message: Report, transfer: Transferable[] = []) => postMessage(message, { transfer });
  addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
    try {
      core ??= await (await Core.start(job.wasm.first)).join(job.wasm.rest);
      const value = core.call<unknown>(job.method, job.args, {
        input: job.input,
        onOutput: (part) => report({ part }, [part.buffer]),
        onProgress: (share) => report({ share }),
      });
      report({ value });
    } catch (error) {
      report({ error: messageOf(error) });
    }
  });
}
