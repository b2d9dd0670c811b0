// One bundle serves as the page's script and as its worker's.
import { createApi } from "./api.ts";
import { start } from "./start.ts";
import { serveJobs } from "./worker.ts";

if (typeof document === "undefined") {
  serveJobs();
} else {
  const flowpaint = createApi(start());
  // The page already shows the failure; a script that waits for `ready` still gets it.
  flowpaint.ready.catch(() => {});
  Object.assign(window, { flowpaint });
}
