// The page's side of service_worker.ts.
import { show } from "./messages.ts";

export async function workOffline(beforeReload: () => Promise<unknown>): Promise<void> {
  if (WASM_URL === null || !navigator.serviceWorker) return;
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (data?.release === undefined || data.release === RELEASE) return;
    show("release", "lasting", "A new version of FlowPaint is ready.", {
      label: "Reload",
      run: () => void beforeReload().then(() => location.reload()),
    });
  });
  const registration = await navigator.serviceWorker.register("service-worker.js");
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration?.update().catch(() => {});
  });
}
