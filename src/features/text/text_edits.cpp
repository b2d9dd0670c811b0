#include "features/text/text_edits.h"

#include "features/text/text_jobs.h"
#include "import/fonts.h"
#include "ornament/palette.h"

namespace fp {
namespace {

struct NextText {
  TextLayer style;
  std::optional<Vec> at;
  std::size_t selected = 0;  // The layer that was selected when `at` was given. Choosing another drops it.
};

// Its font is at hand, and its colour shows on the paper.
TextLayer newTextLike(TextLayer style, const State& state) {
  if (!hasFont(state, style.font)) style.font = TextLayer().font;
  style.text.clear();
  style.letters = nullptr;
  const Colour light = Colour::rgb(0xfff6dc);
  if (style.colour == TextLayer().colour || style.colour == light)
    style.colour = ornament::isDark(state.drawing().page.paper) ? light : TextLayer().colour;
  return style;
}

Result<> commitText(State& state, Drawing drawing) {
  return state.commit(std::move(drawing)).map([&] {
    dropBegunText(state);
    watchText(state);
  });
}

Result<> addTextLayer(State& state, const TextLayer& text) {
  Drawing drawing = state.history.now().drawing;
  // Over everything, so that no picture hides the words.
  drawing.selected = drawing.layers.size() - 1;
  drawing.add({text});
  return commitText(state, std::move(drawing));
}

// The middle of what is seen of the page.
Vec middleInSight(const State& state) {
  const Box page = state.drawing().page.box();
  const Vec middle = state.view().centre.rounded();
  return state.camera.fitted() || !page.contains(middle) ? page.centre() : snappedToCentre(state, middle);
}

}  // namespace

const TextLayer* chosenText(const State& state) {
  return begunText(state) ? nullptr : state.drawing().layer().as<TextLayer>();
}

TextLayer currentText(const State& state) {
  if (const TextLayer* chosen = chosenText(state)) return *chosen;
  TextLayer next = newTextLike(state.of<NextText>().style, state);
  next.at = begunText(state).value_or(middleInSight(state));
  return next;
}

Result<> changeText(State& state, const std::function<void(TextLayer&)>& change) {
  TextLayer text = currentText(state);
  change(text);
  if (chosenText(state) != nullptr) {
    Drawing drawing = state.history.now().drawing;
    drawing.layer().content = std::move(text);
    return commitText(state, std::move(drawing));
  }
  const auto isArabic = [](unsigned char byte) { return byte >= 0xd8 && byte <= 0xdb; };  // Starts U+0600 to U+06FF.
  // Only one of the built-in fonts has those letters.
  if (state.caller == Caller::artist && findBuiltInFont(text.font) != nullptr &&
      std::ranges::any_of(text.text, isArabic))
    text.font = "arabic";
  if (!text.text.empty()) return addTextLayer(state, text);
  state.of<NextText>().style = std::move(text);
  return {};
}

Result<> addText(State& state, const std::string& words, Vec onPage) {
  TextLayer text = newTextLike(currentText(state), state);
  text.text = words;
  text.at = onPage;
  return addTextLayer(state, text);
}

void beginText(State& state, Vec onPage) {
  TextLayer style = currentText(state);
  if (chosenText(state) != nullptr) style.angle = 0;
  // Close up, the last text's size could fill the window.
  const double largest = state.panels().viewport.size().y / 4 / state.camera.toScreen().scale() / kMmPerPoint;
  if (style.points > largest) style.points = std::max(0.5, std::floor(2 * largest) / 2);
  state.of<NextText>() = {newTextLike(std::move(style), state), onPage, state.drawing().selected};
}

std::optional<Vec> begunText(const State& state) {
  const auto& next = state.of<NextText>();
  return next.selected == state.drawing().selected ? next.at : std::nullopt;
}

void dropBegunText(State& state) { state.of<NextText>().at.reset(); }

void askForWords(State& state, std::string_view field) {
  state.setSheet(true);
  state.request("focus", {{"name", std::string(field)}});
}

Vec snappedToCentre(const State& state, Vec onPage) {
  const double reach = (state.screen.touch ? 12 : 7) / state.camera.toScreen().scale();
  const Vec centre = state.drawing().page.size / 2;
  return {std::abs(onPage.x - centre.x) < reach ? centre.x : onPage.x,
          std::abs(onPage.y - centre.y) < reach ? centre.y : onPage.y};
}

}  // namespace fp
