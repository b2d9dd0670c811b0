// There and back through the real panels.
import { readFileSync } from "node:fs";
import { ACROSS, expect, messages, test } from "./fixtures.js";

test("the gallery says what a curve hides, and the painting comes back after a reload", async ({ studio }) => {
  await studio.set({ "brush.size": 60 });
  await studio.drag(ACROSS);
  const painted = await studio.api.save();
  await studio.click("section.depth", "section.layer", "layer.choose-curve");
  const tile = (name) => studio.page.getByRole("button", { name, exact: true });
  await expect(tile("Koch")).toHaveAccessibleDescription(/^Hides (90 ?%|nearly all)/);
  await expect(tile("Hilbert")).not.toHaveAccessibleDescription(/Hides/);
  await studio.click("layer.curve=dragon", "layer.choose-curve", "layer.curve=koch");
  await expect(messages(studio)).toContainText("Koch hides");
  await studio.api.idle();
  await studio.reload();
  await studio.page.keyboard.press("c");
  await studio.click("layer.curve=flowsnake");
  expect(await studio.api.save()).toBe(painted);
});

test("painting on a curve that hides part of the picture says that it is discarded", async ({ studio }) => {
  await studio.drag(ACROSS);
  await studio.set({ "layer.curve": "grate" });
  await studio.drag(ACROSS.map(([x, y]) => [x, y + 100]));
  await expect(messages(studio)).toContainText("discards that part");
});

test("the gallery leads back to a user's own rule", async ({ studio }) => {
  await studio.api.open(readFileSync("tests/fixtures/v1/own-rule.json", "utf8"));
  const [painted, name] = [await studio.api.save(), await studio.api.get("layer.curve")];
  await studio.set({ "layer.curve": "koch" });
  await studio.page.keyboard.press("c");
  await studio.click(`layer.curve=${name}`);
  expect(await studio.api.save()).toBe(painted);
});

test("dragging the margin, and changing the page, there and back gives the same drawing", async ({ studio }) => {
  await studio.click("section.depth", "section.layer", "layer.bleed");
  await studio.scrollTo("layer.margin");
  await studio.drag(ACROSS);
  await studio.click("layer.margin");
  const [painted, margin] = [await studio.api.save(), await studio.api.get("layer.margin")];
  const middle = await studio.middleOf("layer.margin");
  await studio.drag([middle, await studio.middleOf("layer.margin", 0.1)]);
  expect(await studio.api.get("layer.margin")).toBeLessThan(margin);
  await studio.click("layer.margin");
  expect(await studio.api.save()).toBe(painted);
  await studio.click("section.layer", "section.page", "page.size=A4", "page.landscape", "page.size=Square");
  expect(await studio.api.save()).toBe(painted);
});
