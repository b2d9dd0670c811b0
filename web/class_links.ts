// The dialogs that hand a drawing on: as a starter link with chosen tools, and as an embed.
import { copyText, makeDialog, showDialog } from "./dialogs.ts";
import { make, makeButton } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { attempt } from "./messages.ts";

const TOOLS = {
  brush: "Brush",
  eraser: "Unsubdivide",
  smooth: "Smooth",
  eyedropper: "Pick a depth",
  colour: "Colour brush",
  photo: "Photo",
  ornament: "Ornament",
  field: "Level field",
  select: "Select",
  text: "Text",
  move: "Move a layer",
  settings: "Curve, layers and page",
};
const CHAT_LENGTH = 2000;

/** The tools that a fragment offers, as the setting ui.tools takes them. */
export function toolsIn(fragment: string): string | undefined {
  const [, list] = /&tools=([a-z,]*)/.exec(fragment.replace(/%26|%3D|%2C/gi, decodeURIComponent)) ?? [];
  return list
    ?.split(",")
    .filter((name) => Object.hasOwn(TOOLS, name))
    .concat("pan")
    .join(",");
}

/** The app's own address, with nothing after it. */
export function appAddress(): string {
  return location.href.replace(/[?#].*/s, "");
}

function localNote(): string {
  const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
  return local ? " This address works on this computer only; make the link where FlowPaint is on the web." : "";
}

function leftOut(engine: Engine): HTMLElement {
  const words = engine.core.call<string>("leftOutOfLink");
  return make("p", { className: "warning", hidden: words === "" }, words);
}

function copyButton(name: string, label: string, what: string, field: { value: string }): HTMLElement {
  const button = makeButton(`${name}.copy`, label, () => void attempt(() => copyText(field.value, what)));
  return Object.assign(button, { className: "primary", autofocus: true });
}

export function openStarterDialog(engine: Engine): void {
  const link = engine.core.call<string>("link", { base: appAddress() });
  const field = make("input", { readOnly: true, ariaLabel: "Starter link", onfocus: () => field.select() });
  field.dataset.widget = "starter.link";
  const note = make("p", { className: "note" });
  const inHand = engine.get<string>("tool");
  const boxes = Object.keys(TOOLS).map((value) => {
    const box = make("input", { type: "checkbox", value, checked: ["brush", "eraser", inHand].includes(value) });
    box.dataset.widget = `starter.${value}`;
    return box;
  });
  const refresh = () => {
    field.value = `${link}&tools=${boxes.flatMap(({ checked, value }) => (checked ? [value] : [])).join(",") || "pan"}`;
    const long = field.value.length > CHAT_LENGTH ? " Some chat apps cut a link at 2,000." : "";
    note.textContent = `${field.value.length.toLocaleString("en")} characters.${long}${localNote()}`;
  };
  const labels = Object.values(TOOLS).map((text, i) => make("label", { className: "switch" }, boxes[i] ?? "", text));
  refresh();
  document.getElementById("starter")?.remove();
  showDialog(
    makeDialog(
      "starter",
      "Starter link for a class",
      make("p", {}, "Everyone who opens the link gets their own copy of this drawing, with only these tools:"),
      make("div", { className: "switches", onchange: refresh }, ...labels),
      make("div", { className: "row" }, field, copyButton("starter", "Copy link", "link", field)),
      leftOut(engine),
      note,
    ),
  );
}

export function openEmbedDialog(engine: Engine): void {
  const frame = make("iframe", { width: "600", height: "640" });
  frame.setAttribute("src", engine.core.call<string>("link", { base: `${appAddress()}?embed` }));
  frame.title = engine.get<string>("drawing.title") || "A FlowPaint drawing";
  frame.setAttribute("style", "border: 0; max-width: 100%");
  const field = make("textarea", { readOnly: true, rows: 5, ariaLabel: "HTML", onfocus: () => field.select() });
  field.value = frame.outerHTML;
  field.dataset.widget = "embed.code";
  document.getElementById("embed")?.remove();
  showDialog(
    makeDialog(
      "embed",
      "Embed in a web page",
      make("p", {}, "Paste this into your page's HTML. Readers can zoom into the drawing, and open it in FlowPaint."),
      field,
      make("div", { className: "row" }, copyButton("embed", "Copy the HTML", "HTML", field)),
      leftOut(engine),
      make("p", { className: "note" }, `The drawing travels inside the code.${localNote()}`),
    ),
  );
}
