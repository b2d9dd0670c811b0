// The far end of core/jobs.ts: the worker's program, which does one job at a time.
import createCore from "emscripten-core";
import { Core } from "../core/core.ts";
import type { Order, Report } from "../core/worker_queue.ts";
import { translatorFor } from "../page/translator.ts";
import { speak } from "../page/words.ts";

let core: Core<WorkerCalls> | undefined;
const report = (message: Report, transfer: Transferable[] = []) => postMessage(message, { transfer });

addEventListener("message", async ({ data: order }: MessageEvent<Order>) => {
  try {
    core ??= await Core.start<WorkerCalls>(createCore, order.wasm);
    const { catalogue } = order;
    speak(catalogue && { catalogue, translate: translatorFor(catalogue) });
    core.followLanguage();
    const value = core.call(order.method, order.args, {
      input: order.input,
      onOutput: (part) => report({ part }, [part.buffer]),
      onProgress: (share) => report({ share }),
    });
    report({ value });
  } catch (error) {
    report({ error: error instanceof Error ? error.message : String(error) });
  }
});
