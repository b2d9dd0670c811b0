import { createApi } from "./api.ts";
import { start } from "./start.ts";

const flowpaint = createApi(start());
// The page already shows the failure; a script that waits for `ready` still gets it.
flowpaint.ready.catch(() => {});
Object.assign(window, { flowpaint });
