// After New and Open, offers the drawing that was open before, until the artist goes on.
import type { Engine } from "./engine.ts";
import { show } from "./messages.ts";

export function offerWayBack(engine: Engine): void {
  engine.serve<{ from?: string }>("arrived", ({ from }) => {
    if (from === undefined) return;
    show("back", "notice", `${from ? `“${from}”` : "Your last drawing"} is as you left it.`, {
      label: "Go back to it",
      run: () => engine.run("file.back"),
    });
  });
}
