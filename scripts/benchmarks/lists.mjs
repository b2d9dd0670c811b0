// Long lists: how their time grows with their length.
import { app, fresh, median, ms, page, report } from "./harness.mjs";

/** From pasting links until the sheet has painted them all. @param {string[]} links */
function pasteTime(links) {
  return page.evaluate(async (links) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", links.join("\n"));
    const start = performance.now();
    document.querySelector("#sheet input")?.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    while (document.querySelectorAll("#sheet canvas").length < links.length)
      await new Promise((go) => setTimeout(go, 10));
    await new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
    return performance.now() - start;
  }, links);
}

/** @param {number} count */
async function sheetTime(count) {
  await fresh({});
  const links = await page.evaluate(async (count) => {
    const { flowpaint } = Object(window);
    const all = [];
    for (let i = 0; i < count; i++) {
      await flowpaint.set("drawing.author", `Pupil ${(i * 73) % count}`);
      all.push(await flowpaint.link());
    }
    return all;
  }, count);
  await app("idle");
  await app("run", "class.sheet");
  // The first starts the worker.
  await pasteTime(links.slice(0, 1));
  await page.getByRole("button", { name: "Clear" }).click();
  return pasteTime(links);
}

export const groups = {
  async contactSheet() {
    const few = [];
    const many = [];
    for (let round = 0; round < 3; round++) {
      few.push(await sheetTime(20));
      many.push(await sheetTime(200));
    }
    const [small, large] = [median(few), median(many)];
    report("Contact sheet: 200 drawings over 20", large / small, "<=", 13, `${ms(small)}, ${ms(large)}`);
  },
};
