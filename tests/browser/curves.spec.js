import { readFileSync } from "node:fs";
import { flowpaint } from "../cli/command.js";
import { ACROSS, expect, MIDDLE, messages, test } from "./fixtures.js";
import { Studio } from "./studio.js";

test("a curve chosen from the gallery keeps the picture's tone", async ({ studio }) => {
  await studio.set({ "brush.size": 90 });
  await studio.drag(ACROSS);
  const before = await studio.darkness(MIDDLE, 30);
  await studio.click("section.depth", "section.layer", "layer.choose-curve", "layer.curve=hilbert");
  expect(await studio.api.settings()).toMatchObject({ "layer.curve": "hilbert", "ui.dialog": "none" });
  expect(await studio.darkness(MIDDLE, 30)).toBeCloseTo(before, 1);
  expect(await studio.darkness([519, 150], 30)).toBeLessThan(0.1);
});

test("every built-in curve takes a stroke, and undo takes it back", async ({ studio }) => {
  await studio.set({ "brush.shape": "profile", "brush.size": 200 });
  for (const line of flowpaint("curves").stdout.trim().split("\n")) {
    const [name] = line.split(" ");
    await studio.set({ "layer.curve": name });
    const blank = await studio.api.save();
    await studio.drag([
      [250, 330],
      [790, 480],
    ]);
    await studio.api.drawn();
    expect(await studio.api.save(), name).not.toBe(blank);
    await studio.api.run("edit.undo");
    expect(await studio.api.save(), name).toBe(blank);
  }
});

test("a rule from a file is painted with, and travels in the link", async ({ studio, page, browser }) => {
  const text = `${readFileSync("tests/cases/rules/manual.ifs", "utf8")}\nIFS broken\nhexagonal grid`;
  const file = { name: "mine.ifs", mimeType: "text/plain", buffer: Buffer.from(text) };
  await studio.choose(() => page.keyboard.press("Control+o"), file);
  await expect(messages(studio)).toContainText(`mine.ifs:${text.split("\n").length}: expected "square grid"`);
  await studio.click("message.error.close", "layer.use-rule=z-order");
  await studio.drag(ACROSS);
  const { lines, segments } = await studio.api.stats();
  expect(lines).toBeGreaterThan(64);
  expect(lines).toBeLessThanOrEqual(segments);
  const other = await new Studio(await browser.newPage()).visit(await studio.api.link());
  expect(await other.api.save()).toBe(await studio.api.save());
  expect(JSON.parse(await other.api.save()).layers[0].rule).toContain("IFS z-order");
  await other.page.close();
});

test("a rule is made by dragging and flipping, then saved and painted with", async ({ studio }) => {
  await studio.set({ "layer.curve": "levy" });
  await studio.click("menu.Edit", "menu.rule.edit", "rule.segment=1", "rule.flip-direction", "rule.flip-side");
  const [[x, y], [endX, endY]] = [await studio.middleOf("rule.point=1"), await studio.middleOf("rule.point=2")];
  await studio.drag([
    [x, y],
    [x, endY],
    [x, endY + (endX - x)],
  ]);
  const { name, text } = await studio.download(() => studio.click("rule.text", "rule.save"));
  expect(name).toBe("my-curve.ifs");
  expect(text).toContain("1: 1, -1, 1, 1\n2: 1, 1, -1, -1\n");
  await studio.click("rule.use");
  expect(JSON.parse(await studio.api.save()).layers[0].rule).toBe(text);
});
