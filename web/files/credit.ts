import type { Engine } from "../core/engine.ts";
import { attempt, show } from "../page/messages.ts";
import { t } from "../page/words.ts";

/** A copy does not keep the other person's name as its author, but its title can name them. */
export function offerCredit(engine: Engine, author: string): void {
  const credit = () => {
    const title = engine.get<string>("drawing.title");
    const value = title ? t("{}, after {}", title, author) : t("After {}", author);
    engine.call("set", { key: "drawing.title", value, by: "artist" });
  };
  show("credit", "notice", t("This is your own copy, so {} is no longer named as its author.", author), {
    label: t("Credit them in the title"),
    run: () => void attempt(credit),
  });
}
