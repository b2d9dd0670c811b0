#include "base/words.h"
#include "editor/controls/panel.h"
#include "features/brush/depth_panel.h"
#include "features/ornament/ornament_edits.h"
#include "features/text/text_edits.h"
#include "features/text/text_jobs.h"
#include "features/text/text_tool.h"
#include "features/text/text_writing.h"
#include "import/fonts.h"
#include "ornament/contour.h"

namespace fp {
namespace {

Tile fontTile(const BuiltInFont& font) {
  return {"font " + std::string(font.name), [&font](int width, int height) {
            Image image(width, height, kHalo);
            Canvas canvas(width, height);
            const Area letters = flattened(ornament::parseShape(font.sample()).value_or(ornament::Shape()), 0.2);
            const Box box = boundsOf(letters);
            const double scale = std::min(height / 135.0, 0.84 * width / box.size().x);
            const Frame frame =
                Frame::shift(image.size() / 2) * Frame::scaling(scale) * Frame::shift({-box.centre().x, 30});
            if (font.strokes) {
              for (const std::vector<Vec>& line : mapped(letters, frame))
                canvas.path({Ink::line, kLead, 4 * scale}, line, false);
            } else {
              fill(letters, frame, {Ink::fill, kLead}, canvas);
            }
            layOver(image, canvas.finish());
            return image;
          }};
}

void fontRows(Panel& panel, const TextLayer& text) {
  Panel grid = panel.grid("Fonts"_t, 4, panel.compact() ? 44 : 38);
  for (const BuiltInFont& font : builtInFonts())
    grid.option(Control::Kind::tile, "text.font", font.name, {})
        .called(font.label)
        .helps(font.note)
        .shows(fontTile(font));
  grid.command("text.open-font", {}, icons::kUpload);
  for (const std::string& name : ownFonts(panel.state()))
    panel.option(Control::Kind::item, "text.font", name, verbatim(name)).icon = icons::kType;
  if (text.showsItsWords() && !hasFont(panel.state(), text.font))
    panel.paragraph(
        "This is set in {}. Open that font to change the words; all else works without it."_t(inQuotes(text.font)));
}

void chosenTextRows(Panel& panel) {
  panel.actions({{"text.centre", "Centre it"_t}, {"layer.delete", "Delete"_t, icons::kTrash}});
  if (hasOrnament(panel.state())) panel.setting("text.keep-clear");
  panel.text("Draw the letters with"_t);
  panel.actions({{"text.in-depth", "Depth"_t}, {"text.in-line", "The line"_t}, {"text.in-flowers", "Flowers"_t}});
}

}  // namespace

void textPanel(Panel& panel) {
  const State& state = panel.state();
  if (writesIntoCurve(state)) {
    writingPanel(panel);
    return depthPanel(panel);
  }
  const TextLayer text = currentText(state);
  Control& words = panel.field("text.words").sized(0, panel.compact() ? 66 : 84);
  words.lines = true;
  words.detail = begunText(state) ? "Type your words"_t : "Type here, or click the page"_t;
  if (const std::optional<Error> trouble = troubleWith(state, text))
    panel.paragraph(trouble->message()).inked(Shade::danger).name = "text.trouble";
  const auto leavesPage = [&](const Box& ink) {
    return !state.drawing().page.box().contains(ink.mapped(text.frame()));
  };
  if (std::ranges::any_of(text.inkBoxes(), leavesPage))
    panel.paragraph("The words run off the page. Start a new line, or choose a smaller size."_t).inked(Shade::danger);
  fontRows(panel, text);
  panel.setting("text.points");
  // Left stays on the left, whichever way the panel runs.
  if (Control& sides = panel.setting("text.align"); panel.state().screen.mirrored) sides.children.reverse();
  panel.setting("text.colour");
  if (chosenText(state) != nullptr) chosenTextRows(panel);
  if (std::optional<Panel> body = panel.section("section.text-layout", "Spacing and angle"_t))
    for (const char* key : {"text.line-spacing", "text.letter-spacing", "text.turn"}) body->setting(key);
}

}  // namespace fp
