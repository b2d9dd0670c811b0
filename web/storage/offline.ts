// The page's side of service_worker.ts.
import { show } from "../page/messages.ts";
import { t } from "../page/words.ts";

export async function workOffline(beforeReload: () => Promise<unknown>): Promise<void> {
  if (WASM_URL === null || !navigator.serviceWorker) return;
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (data?.release === undefined || data.release === RELEASE) return;
    show("release", "lasting", t("A new version of FlowPaint is ready."), {
      label: t("Reload"),
      run: () => void beforeReload().then(() => location.reload()),
    });
  });
  const registration = await navigator.serviceWorker.register("service-worker.js");
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration?.update().catch(() => {});
  });
}
