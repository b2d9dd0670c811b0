// The dialogs that hand a drawing on: as a starter link with chosen tools, and as an embed.
import type { Engine } from "../core/engine.ts";
import { CopyField, copyText, makeDialog, showDialog } from "../page/dialogs.ts";
import { make, makeButton } from "../page/dom.ts";
import { attempt } from "../page/messages.ts";
import { t } from "../page/words.ts";

/** What a starter link can offer, by name. Panning is always there. */
function offers(engine: Engine): Map<string, string> {
  const tools = engine.core.call("commands").filter(({ id }) => id.startsWith("tool.") && id !== "tool.pan");
  return new Map(tools.map(({ id, label }) => [id.slice("tool.".length), label]))
    .set("editor", t("Make a curve"))
    .set("settings", t("Curve, layers and page"));
}
const CHAT_LENGTH = 2000;

/** The tools that a fragment offers, as the setting ui.tools takes them. */
export function toolsIn(engine: Engine, fragment: string): string | undefined {
  const [, list] = /&tools=([a-z,]*)/.exec(fragment.replace(/%26|%3D|%2C/gi, decodeURIComponent)) ?? [];
  return list
    ?.split(",")
    .filter((name) => offers(engine).has(name))
    .concat("pan")
    .join(",");
}

/** The app's own address, with nothing after it. */
export function appAddress(): string {
  return location.href.replace(/[?#].*/s, "");
}

function localNote(): string {
  const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return local ? t("This address works on this computer only; make the link where FlowPaint is on the web.") : "";
}

function leftOut(engine: Engine): HTMLElement {
  const words = engine.core.call("leftOutOfLink");
  return make("p", { className: "warning", hidden: words === "" }, words);
}

function copyButton(name: string, label: string, done: string, field: CopyField): HTMLElement {
  const button = makeButton(`${name}.copy`, label, () => void attempt(() => copyText(field.text, done)));
  return Object.assign(button, { className: "primary", autofocus: true });
}

export async function openStarterDialog(engine: Engine): Promise<void> {
  const link = await engine.linkInTurn(appAddress());
  const offered = offers(engine);
  const field = make("input", {
    readOnly: true,
    dir: "ltr",
    ariaLabel: t("Starter link"),
  });
  const copy = new CopyField(field);
  field.dataset.widget = "starter.link";
  const note = make("p", { className: "note" });
  const inHand = engine.get<string>("tool");
  const boxes = [...offered.keys()].map((value) => {
    const box = make("input", { type: "checkbox", value, checked: ["brush", "eraser", inHand].includes(value) });
    box.dataset.widget = `starter.${value}`;
    return box;
  });
  const refresh = () => {
    copy.text = `${link}&tools=${boxes.flatMap(({ checked, value }) => (checked ? [value] : [])).join(",") || "pan"}`;
    const long = copy.text.length > CHAT_LENGTH ? t("Some chat apps cut a link at 2,000.") : "";
    note.textContent = [t("{} characters.", copy.text.length), long, localNote()].filter(Boolean).join(" ");
  };
  const labels = [...offered.values()].map((text, i) => make("label", { className: "switch" }, boxes[i] ?? "", text));
  refresh();
  showDialog(
    makeDialog(
      "starter",
      t("Starter link for a class"),
      make("p", {}, t("Everyone who opens the link gets their own copy of this drawing, with only these tools:")),
      make("div", { className: "switches", onchange: refresh }, ...labels),
      make("div", { className: "row" }, field, copyButton("starter", t("Copy link"), t("The link is copied."), copy)),
      leftOut(engine),
      note,
    ),
  );
}

export async function openEmbedDialog(engine: Engine): Promise<void> {
  const link = await engine.linkInTurn(`${appAddress()}?embed`);
  const frame = make("iframe", { width: "600", height: "640" });
  frame.setAttribute("src", link);
  frame.title = engine.get<string>("drawing.title") || t("A FlowPaint drawing");
  frame.setAttribute("style", "border: 0; max-width: 100%");
  const field = make("textarea", {
    readOnly: true,
    rows: 5,
    dir: "ltr",
    ariaLabel: "HTML",
  });
  const copy = new CopyField(field);
  copy.text = frame.outerHTML;
  field.dataset.widget = "embed.code";
  showDialog(
    makeDialog(
      "embed",
      t("Embed in a web page"),
      make(
        "p",
        {},
        t("Paste this into your page's HTML. Readers can zoom into the drawing, and open it in FlowPaint."),
      ),
      field,
      make("div", { className: "row" }, copyButton("embed", t("Copy the HTML"), t("The HTML is copied."), copy)),
      leftOut(engine),
      make("p", { className: "note" }, [t("The drawing travels inside the code."), localNote()].join(" ")),
    ),
  );
}
