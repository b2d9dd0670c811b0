// After New and Open, offers the drawing that was open before.
import type { Engine } from "./engine.ts";
import { dismiss, show } from "./messages.ts";

export function offerWayBack(engine: Engine): void {
  engine.serve<{ from?: string }>("arrived", ({ from }) => {
    dismiss("back");
    if (from === undefined) return;
    show("back", "notice", `${from ? `“${from}”` : "Your last drawing"} is kept in File > My drawings.`, {
      label: "Go back to it",
      run: () => engine.run("file.back"),
    });
  });
}
