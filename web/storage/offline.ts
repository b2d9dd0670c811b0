// The page's side of service_worker.ts.
import { loadAsset } from "../core/assets.ts";
import { show } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";

export async function workOffline({ autosave, language }: Services): Promise<void> {
  if (SINGLE_FILE || !navigator.serviceWorker) return;
  navigator.serviceWorker.addEventListener("message", ({ data }) => {
    if (data?.release === undefined || data.release === RELEASE) return;
    show("release", "lasting", t("A new version of FlowPaint is ready."), {
      label: t("Reload"),
      run: () => void autosave.flush().then(() => location.reload()),
    });
  });
  // The language came before there was a service worker to keep it.
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    for (const name of language.assets) loadAsset(name).catch(() => {});
  });
  const registration = await navigator.serviceWorker.register("service-worker.js");
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration?.update().catch(() => {});
  });
}
