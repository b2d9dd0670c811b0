import type { Engine } from "../core/engine.ts";
import { dismiss, show } from "../page/messages.ts";
import { t } from "../page/words.ts";

/** After New and Open, offers the drawing that was open before, until the artist goes on. */
export function offerWayBack(engine: Engine, from: string | undefined): void {
  dismiss("back");
  if (from === undefined) return;
  show("back", "notice", from ? t("“{}” is as you left it.", from) : t("Your last drawing is as you left it."), {
    label: t("Go back to it"),
    run: () => engine.run("file.back"),
  });
}
