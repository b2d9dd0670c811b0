// The manual as one page that needs no other file. Only the first steps keep their pictures; the others are large.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { Marked } from "marked";

const CHAPTERS =
  "first-steps painting zooming curves photos flow text ornament trails animation exporting sharing teaching languages access scripting reference format credits";

const STYLE = `body { max-width: 50em; margin: auto; padding: 1em; background: var(--panel); color: var(--text); font: 16px/1.55 system-ui, sans-serif }
a { color: var(--accent) } img { max-width: 100% } section { margin-top: 4em } nav ul { columns: 14em }
pre { padding: 0.8em; background: var(--sunken); white-space: pre-wrap } table { border-collapse: collapse }
td, th { padding: 0.3em 0.6em; border: 1px solid var(--border); text-align: start; vertical-align: top; overflow-wrap: anywhere }`;

/** As GitHub names a heading's anchor. @param {string} heading */
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w\- ]/g, "")
    .replaceAll(" ", "-");

/** @param {string} name */
async function chapter(name) {
  const markdown = new Marked({
    renderer: {
      image: ({ href, text }) =>
        href.endsWith(".webp")
          ? `<img loading="lazy" alt="${text.replaceAll('"', "&quot;")}" src="data:image/webp;base64,${readFileSync(`docs/${href}`, "base64")}">`
          : "",
      heading({ tokens, depth, text }) {
        return `<h${depth + 1} id="${depth === 1 ? name : `${name}-${slug(text)}`}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
      // A link to a file of the project that is no chapter becomes its words.
      link({ href, tokens }) {
        if (href.includes("://")) return false;
        const [, page = name, anchor] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [undefined, ""];
        const words = this.parser.parseInline(tokens);
        return CHAPTERS.split(" ").includes(page)
          ? `<a href="#${page}${anchor ? `-${anchor}` : ""}">${words}</a>`
          : words;
      },
    },
  });
  const text = await readFile(`docs/${name}.md`, "utf8");
  return {
    entry: `<li><a href="#${name}">${/^# (.*)/.exec(text)?.[1]}</a></li>`,
    body: `<section>${markdown.parse(text)}</section>`,
  };
}

export async function manualPage() {
  const chapters = await Promise.all(CHAPTERS.split(" ").map(chapter));
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>FlowPaint manual</title><style>${await readFile("web/page/theme.css", "utf8")}${STYLE}</style>
<main><h1>FlowPaint manual</h1><nav><ul>${chapters.map(({ entry }) => entry).join("")}</ul></nav>
${chapters.map(({ body }) => body).join("\n")}</main></html>`;
}
