// The rows for text layers.

#include "base/words.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "features/text/text_clearings.h"
#include "features/text/text_edits.h"
#include "features/text/text_jobs.h"
#include "features/text/text_tool.h"
#include "features/text/text_uses.h"
#include "features/text/text_writing.h"
#include "import/fonts.h"

namespace fp {
namespace {

using namespace rows;

template <class T>
Setting ofText(std::string_view key, const Param& param, T TextLayer::* member) {
  return computed(
      key, param, [=](const State& s) { return currentText(s).*member; },
      [=](State& s, const T& value) { return changeText(s, [&](TextLayer& text) { text.*member = value; }); });
}

Result<> setFont(State& state, const std::string& name) {
  if (!hasFont(state, name) && name != currentText(state).font) {
    std::vector<std::string_view> known;
    for (const BuiltInFont& font : builtInFonts()) known.push_back(font.name);
    return fail("There is no font called {}."_t(inQuotes(name)), "Choose {}, or open its file."_t(oneOf(known)));
  }
  resumeText(state);
  return changeText(state, [&](TextLayer& text) { text.font = name; });
}

// It also takes the name of a font that the user has opened.
Setting fontSetting() {
  Setting row =
      computed("text.font", {"The text's font"_t}, [](const State& s) { return currentText(s).font; }, setFont);
  row.type = Param::Type::choice;
  for (const BuiltInFont& font : builtInFonts()) row.choices.push_back({font.name, font.label, font.note});
  return row;
}

// The block of lines stays where it is.
Result<> setAlignment(State& state, Alignment alignment) {
  return changeText(state, [&](TextLayer& text) {
    const Vec middle = middleOf(text);
    text.alignment = alignment;
    moveBy(text, middle - middleOf(text));
  });
}

// Without words, it asks for them.
Result<> runAddText(State& state, const Args& args) {
  const Result<Vec> at = pointOf(args, state.panels().viewport.centre());
  if (!at) return fail(at.error());
  const Vec onPage = state.onPage(*at);
  if (length(onPage) > 1e6) return fail("That is too far from the page."_t);
  if (argument(args, "text") == Value()) {
    state.setTool("text");
    beginText(state, onPage);
    askForWords(state);
    return {};
  }
  return Param{"The text"_t}.text(argument(args, "text")).and_then([&](const std::string& words) {
    return words.empty() ? fail("The text is empty."_t, "Type a letter or a word."_t) : addText(state, words, onPage);
  });
}

void centreText(const State& /*state*/, Drawing& drawing) {
  auto& text = std::get<TextLayer>(drawing.layer().content);
  const double off = drawing.page.size.x / 2 - middleOf(text).x;
  if (std::abs(off) > 1e-9) text.at.x += off;
}

// It is for the texts that have been waiting for it, or else for the current one.
Result<> openFont(State& state, std::string_view bytes, std::string_view fileName) {
  if (const Message barrier = barrierTo("text.font", state); !barrier.empty()) return fail(barrier);
  return keepFont(state, bytes, fileName).and_then([&](const std::string& name) -> Result<> {
    const bool inUse = std::ranges::any_of(state.drawing().layers, [&](const Layer& layer) {
      return layer.as<TextLayer>() != nullptr && layer.as<TextLayer>()->font == name;
    });
    if (state.caller == Caller::artist && !state.holds("text")) state.setTool("text");
    state.tell(
        "The font {} is open until you close FlowPaint. A drawing keeps the letters that it shows."_t(inQuotes(name)));
    return inUse ? Result<>() : setFont(state, name);
  });
}

Command onChosenText(const char* id, Phrase label, Handler run) {
  return {.id = id,
          .label = label,
          .run = std::move(run),
          .enabled = [](const State& s) { return editing(s) && chosenText(s) != nullptr; },
          .needs = "No text is chosen. Click one with the Text tool."_t};
}

std::vector<Setting> textSettings() {
  std::vector<Setting> all{
      ofText("text.words", {"The text's words"_t}, &TextLayer::text),
      fontSetting(),
      ofText("text.points",
             {.name = "The text's size"_t,
              .least = kMinTextPoints,
              .most = kMaxTextPoints,
              .label = "Size"_t,
              .unit = "{} pt"_t,
              .track = {6, 300, 0.5, true}},
             &TextLayer::points),
      computed(
          "text.align",
          {.name = "The text's alignment"_t,
           .label = "Align"_t,
           .choices = {{"left", "Left"_t}, {"centre", "Centre"_t}, {"right", "Right"_t}}},
          [](const State& s) { return currentText(s).alignment; }, setAlignment),
      ofText("text.colour", {.name = "The text's colour"_t, .label = "Colour"_t}, &TextLayer::colour),
      ofText("text.line-spacing",
             {.name = "The spacing of the text's lines"_t,
              .least = 0.5,
              .most = 10,
              .label = "Lines"_t,
              .unit = "{}×"_t,
              .track = {0.8, 3, 0.05},
              .help = "From one line to the next, in sizes of the font"_t},
             &TextLayer::lineSpacing),
      ofText("text.letter-spacing",
             {.name = "The spacing of the text's letters"_t,
              .least = -0.2,
              .most = 2,
              .label = "Letters"_t,
              .unit = "{}×"_t,
              .track = {-0.05, 0.5, 0.01},
              .help = "What is added between letters, in sizes of the font"_t},
             &TextLayer::letterSpacing),
      ofText("text.turn",
             {.name = "The text's angle"_t,
              .least = -180,
              .most = 180,
              .label = "Angle"_t,
              .unit = "{}°"_t,
              .track = {-90, 90, 1}},
             &TextLayer::angle),
      computed(
          "text.keep-clear",
          {.name = "Keeping ornament clear of text"_t,
           .label = "Ornament keeps clear"_t,
           .help = "Plants grow round all the text, wherever it goes"_t},
          [](const State& s) { return ornamentKeepsClear(s.drawing()); }, setKeepsClear)};
  std::ranges::move(writingSettings(), std::back_inserter(all));
  return all;
}

}  // namespace

Feature textFeature() {
  return {.tools = {textTool()},
          .commands = {{"text.add", {}, "Add text"_t, {}, runAddText, editing},
                       {"text.open-font", {}, "Open a font of your own…"_t, {}, requesting("choose-font"), editing},
                       onChosenText("text.centre", "Centre the text across the page"_t,
                                    changing(centreText, "The text is already centred."_t)),
                       onChosenText("text.in-depth", "Write the text in depth"_t, writeInDepth),
                       onChosenText("text.in-line", "Fill the text with the line"_t, fillWithLine),
                       onChosenText("text.in-flowers", "Fill the text with flowers"_t, fillWithOrnament),
                       {"text.write", {}, "Write straight into the curve"_t, {}, runWriting, editing}},
          .settings = textSettings(),
          .scopes = {{.start = "text.", .offeredWith = "text"}},
          .requests = {{"choose-font"}},
          .openers = {{FileKind::font, openFont}},
          .advance =
              [](State& state, double) {
                watchText(state);
                return false;
              },
          .busy = awaitsLetters,
          .settle = [](State&, const Drawing&, Drawing& after) { followText(after); },
          .retraced = [](State& state, const Drawing&) { dropBegunText(state); },
          .leaves =
              [](State& state) {
                dropBegunText(state);
                dropTextWork(state);
              },
          .shed = resumeText};
}

}  // namespace fp
