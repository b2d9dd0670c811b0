// SVG on its way in. The browser resolves its style sheets, colours, lengths and transforms, and the core gets a copy
// that has them as plain attributes.
import { make } from "../page/dom.ts";

const SVG = "http://www.w3.org/2000/svg";
/** The core refuses a file with more, and says so. */
const MOST_ELEMENTS = 20_000;
const DEEPEST = 64;

/** src/import/svg/styles.cpp has the same list. */
const PROPERTIES =
  `fill fill-opacity fill-rule stroke stroke-opacity stroke-width stroke-linecap stroke-linejoin stroke-miterlimit
  stroke-dasharray stroke-dashoffset paint-order color visibility display opacity clip-path clip-rule mask filter
  mix-blend-mode vector-effect stop-color stop-opacity marker-start marker-mid marker-end`.split(/\s+/);
const LENGTHS = "x y width height cx cy r rx ry x1 y1 x2 y2".split(" ");
/** These could run or fetch something. They stay, empty, so that the core can name them. */
const UNUSED = /^(script|image|feImage|foreignObject|animate.*|set|font-face.*|cursor)$/;
/** What is inside these is placed by whatever refers to them. */
const UNPLACED = "defs, symbol, clipPath, mask, marker, pattern";

/** No script runs in it, and it loads nothing. */
async function sealedFrame(): Promise<HTMLIFrameElement> {
  const frame = make("iframe", { tabIndex: -1, ariaHidden: "true" });
  frame.setAttribute("sandbox", "allow-same-origin");
  frame.style.cssText = "position:fixed;left:-2000px;width:1000px;height:1000px;visibility:hidden;color-scheme:light";
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <style>* { animation: none !important; transition: none !important }</style>`;
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
  document.body.append(frame);
  await loaded;
  return frame;
}

function disarm(root: Element): void {
  for (const element of root.querySelectorAll("*")) {
    if (element.namespaceURI !== SVG) element.remove();
    if (!UNUSED.test(element.localName)) continue;
    element.replaceChildren();
    for (const name of element.getAttributeNames()) if (name !== "requiredExtensions") element.removeAttribute(name);
  }
}

function copyAttributes(from: Element, to: Element, wanted: RegExp): void {
  for (const { name, value } of from.attributes) if (wanted.test(name)) to.setAttribute(name, value);
}

/** The styles of what a <use> shows cannot be asked for, so each becomes a copy. Returns false past the limits. */
function expandUses(root: Element): boolean {
  const file = root.ownerDocument;
  const ids = new Map([...root.querySelectorAll("[id]")].reverse().map((element) => [`#${element.id}`, element]));
  let count = 0;
  const expand = (element: Element, depth: number): boolean => {
    if (++count > MOST_ELEMENTS || depth > DEEPEST) return false;
    const used = element instanceof SVGUseElement ? ids.get(element.href.baseVal.trim()) : undefined;
    // One that leads nowhere stays, so that the core names it.
    if (element.localName === "use" && !used) element.replaceWith(file.createElementNS(SVG, "use"));
    if (!used) return [...element.children].every((child) => expand(child, depth + 1));
    const [group, port] = [file.createElementNS(SVG, "g"), file.createElementNS(SVG, "svg")];
    const isView = /^(symbol|svg)$/.test(used.localName);
    copyAttributes(element, group, /^(?!(x|y|width|height|href)$)[\w-]+$/);
    if (isView) copyAttributes(used, port, /^(?!display$)[\w-]+$/);
    copyAttributes(element, port, isView ? /^(x|y|width|height)$/ : /^[xy]$/);
    port.append(...(isView ? [...used.children] : [used]).map((part) => part.cloneNode(true)));
    group.append(port);
    element.replaceWith(group);
    return [...port.children].every((child) => expand(child, depth + 1));
  };
  return expand(root, 0);
}

/** Computed colours are rgb() or rgba(), unless the file has them in a space such as oklch. */
function plainColour(value: string): string {
  if (!/^(color|(ok)?l(ab|ch))\(/.test(value)) return value;
  const canvas = make("canvas", { width: 1, height: 1 }).getContext("2d");
  if (!canvas) return value;
  canvas.fillStyle = value;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
}

const placeOf = (element: Element | null) => (element as SVGGraphicsElement | null)?.getScreenCTM?.() ?? undefined;

/** A copy in `file`. An inner <svg> becomes a group, since its view is part of its transform. */
function resolved(element: Element, file: Document): Element {
  const parent = element.parentElement?.namespaceURI === SVG ? element.parentElement : null;
  const [outer, own] = element.closest(UNPLACED) ? [] : [placeOf(parent), placeOf(element)];
  const copy = file.createElementNS(SVG, outer && own && element.localName === "svg" ? "g" : element.localName);
  for (const attribute of element.attributes)
    if (!/^(style|class|xmlns.*)$/.test(attribute.name)) copy.setAttributeNodeNS(attribute.cloneNode() as Attr);
  const style = getComputedStyle(element);
  for (const name of PROPERTIES)
    copy.setAttribute(name, plainColour(style.getPropertyValue(name)).replace(/url\("?[^#)]*(#[^")]*)"?\)/, "url($1)"));
  if (outer && own) {
    const { a, b, c, d, e, f } = DOMMatrix.fromMatrix(outer).inverse().multiply(own);
    copy.setAttribute("transform", `matrix(${[a, b, c, d, e, f].join(" ")})`);
    for (const name of LENGTHS.filter((each) => /[^\d.]$/.test(element.getAttribute(each) ?? ""))) {
      const length: number | undefined = Reflect.get(element, name)?.baseVal?.value;
      if (length !== undefined) copy.setAttribute(name, String(length));
    }
  }
  for (const child of element.children) if (child.localName !== "style") copy.append(resolved(child, file));
  return copy;
}

/** A file that the browser does not take goes on as it is, and the core reads it or says what is wrong. */
export async function resolvedSvg(text: string): Promise<string> {
  if (text.split("<", 2 * MOST_ELEMENTS + 1).length > 2 * MOST_ELEMENTS) return text;
  // A picture that was copied out of a web page has no namespace.
  const named = /<svg[^>]*\sxmlns\s*=/.test(text) ? text : text.replace(/<svg(?=[\s>])/, `<svg xmlns="${SVG}"`);
  const file = new DOMParser().parseFromString(named.trimStart(), "image/svg+xml");
  const root = file.documentElement;
  if (!(root instanceof SVGSVGElement) || file.querySelector("parsererror")) return text;
  disarm(root);
  if (!expandUses(root)) return text;
  const frame = await sealedFrame();
  try {
    frame.contentDocument?.body.append(root);
    return root.ownerDocument === file ? text : new XMLSerializer().serializeToString(resolved(root, file));
  } finally {
    frame.remove();
  }
}
