// Serves dist/web. Browsers keep drawings by address, so the port stays the same whenever it can.
import { serve } from "./server.mjs";

const ports = process.env.PORT ? [Number(process.env.PORT)] : [8080, 8081, 8082, 8083, 0];
for (const port of ports) {
  try {
    const { url } = await serve("dist/web", port);
    console.log(`FlowPaint is at ${url}\nCtrl+C stops it.`);
    break;
  } catch (error) {
    if (port !== ports.at(-1)) continue;
    console.error(`error: cannot serve on port ${port}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
