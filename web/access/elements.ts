// The real element that stands over one of the panels' controls. src/editor/controls/pane_json.cpp is the other side.
import { make } from "../page/dom.ts";
import { t } from "../page/words.ts";

const CHECKED = ["radio", "switch", "menuitemcheckbox"];
const PRESSED = ["button", "tab", "menuitem", ...CHECKED];

function setAttributes(element: Element, attributes: Record<string, string | number | boolean | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === "") element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** Both are x, y, width and height in the window. */
export function place(
  element: HTMLElement,
  [x = 0, y = 0, width, height]: number[],
  [left = 0, top = 0]: number[] = [],
): void {
  Object.assign(element.style, {
    left: `${x - left}px`,
    top: `${y - top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  if (element instanceof HTMLInputElement) element.style.setProperty("--width", `${width}px`);
}

export function elementFor({ role, lines }: ControlData): HTMLElement {
  if (lines) return make("textarea", { spellcheck: true, dir: "auto" });
  if (role === "textbox")
    return make("input", { autocomplete: "off", enterKeyHint: "done", spellcheck: false, dir: "auto" });
  if (role === "slider") return make("input", { type: "range", step: "any" });
  if (role === "paragraph" || role === "heading") return make(role === "heading" ? "h2" : "p");
  if (role === "handle") return make("div", { role: "slider", tabIndex: 0, ariaValueNow: "0" });
  const element = PRESSED.includes(role) ? make("button", { type: "button" }) : make("div");
  if (role !== "button") element.role = role;
  return element;
}

export function dress(element: HTMLElement, data: ControlData): void {
  const { role, name, on, detail, range } = data;
  if (role === "paragraph" || role === "heading") {
    if (element.textContent !== name) element.textContent = name;
    return;
  }
  const valued = role === "slider" || role === "handle";
  // A number's field holds no unit, and an item's detail may be only its shortcut.
  const remark = valued || detail === data.shortcut || (role === "textbox" && !data.numeric) ? undefined : detail;
  setAttributes(element, {
    "data-control": element.matches("button, input, textarea, [role=slider]") ? data.id : undefined,
    "aria-label": name,
    "aria-roledescription": role === "handle" ? t("point") : undefined,
    "aria-description": [remark, data.help].filter(Boolean).join(". "),
    "aria-keyshortcuts": data.shortcut?.replace("Ctrl", "Control").replace("Cmd", "Meta"),
    "aria-disabled": data.disabled,
    "aria-expanded": data.open,
    "aria-haspopup": data.opens,
    "aria-valuetext": valued ? detail : undefined,
    "aria-checked": CHECKED.includes(role) ? on === true : undefined,
    "aria-selected": role === "tab" ? on : undefined,
    "aria-pressed": role === "button" ? on : undefined,
  });
  if (element instanceof HTMLTextAreaElement) {
    element.placeholder = detail ?? "";
    // It gives the core each key. What the core has refused stays for as long as it is being typed.
    const text = data.text ?? "";
    const refused = element === document.activeElement && text === element.defaultValue;
    if (text !== element.defaultValue) element.defaultValue = text;
    if (!refused && element.value !== text) element.value = text;
  }
  if (!(element instanceof HTMLInputElement)) return;
  if (range) {
    setAttributes(element, { min: range[0], max: range[1] });
    element.valueAsNumber = range[2];
    return;
  }
  setAttributes(element, {
    placeholder: data.numeric ? undefined : detail,
    // An iPhone's number pad has no minus.
    inputmode: data.numeric === "unsigned" ? "decimal" : undefined,
    "data-live": data.live,
  });
  element.readOnly = data.disabled === true;
  // What is being typed stays.
  const untouched = element !== document.activeElement || element.value === element.defaultValue;
  element.defaultValue = data.text ?? "";
  if (untouched && element.value !== element.defaultValue) element.value = element.defaultValue;
}
