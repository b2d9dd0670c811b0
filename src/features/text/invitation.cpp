#include "features/text/invitation.h"

#include "import/ornament_presets.h"

namespace fp {

Drawing invitation() {
  Drawing drawing = presetDrawing(ornament::Preset::border, parsePageSize("A5").value(), {}).value();
  const ornament::NamedPalette& garden = *ornament::findPalette("garden");
  std::get<OrnamentLayer>(drawing.layer().content).look.palette = garden.palette;
  std::get<OrnamentLayer>(drawing.layer().content).keepsClear = true;
  drawing.page.paper = garden.paper;
  const auto add = [&](const Message& words, const char* font, double y, double points, double lines, double letters,
                       std::uint32_t colour) {
    drawing.add({TextLayer{.text = words.text(),
                           .font = font,
                           .at = {drawing.page.size.x / 2, y},
                           .points = points,
                           .lineSpacing = lines,
                           .letterSpacing = letters,
                           .colour = Colour::rgb(colour)}});
  };
  constexpr std::uint32_t kInk = 0x24402f;
  add("TOGETHER WITH\nTHEIR FAMILIES"_t, "serif", 51, 10, 1.6, 0.18, kInk);
  add("invite you to celebrate\ntheir wedding"_t, "italic", 127, 15, 1.25, 0, kInk);
  add("DAY, MONTH AND YEAR\nTIME AND PLACE"_t, "serif", 156, 10, 1.8, 0.12, kInk);
  add("Your Name\n&\nTheir Name"_t, "script", 89, 38, 1.1, 0, 0x9c2a2a);
  return drawing;
}

Drawing withBarsForWords(Drawing drawing) {
  for (Layer& layer : drawing.layers) {
    auto* text = layer.as<TextLayer>();
    if (text == nullptr) continue;
    Letters bars{.em = 100};
    for (std::size_t from = 0, to = 0; from < text->text.size(); from = to + 1) {
      to = std::min(text->text.find('\n', from), text->text.size());
      const double width = 50.0 * static_cast<double>(to - from);
      bars.lines.push_back({{{bars.glyphs.size()}}, width});
      bars.glyphs.push_back({"MLLL", {{0, -15}, {width, -15}, {width, -50}, {0, -50}}});
    }
    text->letters = std::make_shared<const Letters>(std::move(bars));
    layer.opacity = 0.6;
  }
  return drawing;
}

}  // namespace fp
