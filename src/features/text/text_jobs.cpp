#include "features/text/text_jobs.h"

#include <fmt/core.h>
#include <utf8proc.h>

#include "base/words.h"
#include "features/list.h"
#include "features/text/text_clearings.h"
#include "format/layers/text_layer_file.h"
#include "import/fonts.h"
#include "import/shaping.h"

namespace fp {
namespace {

constexpr std::string_view kShapeJob = "shape";
constexpr std::size_t kMostOwnFontBytes = 2 * kMaxFontBytes;

struct OwnFont {
  std::string name;
  std::shared_ptr<const std::string> bytes;
};

struct TextJobs {
  std::vector<OwnFont> fonts;  // The oldest first.
  std::vector<std::pair<Wording, Error>> failed;
  std::optional<int> watched;  // The revision of the drawing that has been seen to.
};

std::shared_ptr<const std::string> ownFontBytes(const State& state, std::string_view name) {
  const std::vector<OwnFont>& fonts = state.of<TextJobs>().fonts;
  const auto found = std::ranges::find(fonts, name, &OwnFont::name);
  return found != fonts.end() ? found->bytes : nullptr;
}

const Error* failureOf(const State& state, const Wording& wording) {
  for (const auto& [each, error] : state.of<TextJobs>().failed)
    if (each == wording) return &error;
  return nullptr;
}

// Null unless the layer is a text whose letters are for another wording.
const TextLayer* outdatedText(const Layer& layer) {
  const auto* text = layer.as<TextLayer>();
  return text != nullptr && (!text->letters || text->letters->wording != text->wording()) ? text : nullptr;
}

// With the first one's number, since the device may not be able to show it either.
Message lackOf(const std::string& missing) {
  utf8proc_int32_t code = 0;
  utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(missing.data()), std::ssize(missing), &code);
  const char* more = missing.find(' ') != std::string::npos ? "…" : "";
  return "This font has no {} ({})."_t(inQuotes(missing), fmt::format("U+{:04X}{}", code, more));
}

std::optional<std::size_t> firstToShape(const State& state) {
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  for (std::size_t i = layers.size(); i-- > 0;) {
    const TextLayer* text = outdatedText(layers[i]);
    if (text != nullptr && hasFont(state, text->font) && failureOf(state, text->wording()) == nullptr) return i;
  }
  return std::nullopt;
}

// Words that are changed back find their letters again, with or without the font.
std::shared_ptr<const Letters> earlierLetters(const State& state, const Wording& wording) {
  const std::vector<Drawing> past = state.history.past();
  for (std::size_t i = past.size(); i-- > 0;)
    for (const Layer& layer : past[i].layers)
      if (layer.letters() != nullptr && layer.letters()->wording == wording) return layer.as<TextLayer>()->letters;
  return nullptr;
}

// The layer that asked for them may have been typed on since. They are still the nearest to its words.
void takeLetters(State& state, std::size_t asker, const std::shared_ptr<const Letters>& letters) {
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const TextLayer* text = outdatedText(layers[i]);
    if (text == nullptr || text->font != letters->wording.font) continue;
    if (text->wording() != letters->wording && i != asker) continue;
    const bool lacksMore = !text->letters || text->letters->missing != letters->missing;
    state.letter(i, letters);
    if (const auto trouble = lacksMore ? troubleWith(state, *text) : std::nullopt) state.warn(*trouble);
  }
}

Job shapingJob(const State& state, std::size_t layer) {
  Wording wording = std::get<TextLayer>(state.history.now().drawing.layers[layer].content).wording();
  const BuiltInFont* builtIn = findBuiltInFont(wording.font);
  const auto input = [wording, font = ownFontBytes(state, wording.font)](const State&, const ByteSink& output) {
    if (font) output(*font);
    return nlohmann::json{{"text", wording.text}, {"font", wording.font}, {"spaced", wording.spaced}};
  };
  const auto apply = [=](State& now, const Result<Job::Outcome>& outcome) {
    std::optional<Error> error;
    if (outcome) {
      auto letters = std::make_shared<const Letters>(readLetters(Fields(outcome->value, "", error), wording));
      if (!error) takeLetters(now, layer, letters);
    } else {
      error = outcome.error();
    }
    if (error) {
      auto& failed = now.of<TextJobs>().failed;
      if (failed.size() == 2 * kMaxLayers) failed.erase(failed.begin());
      failed.emplace_back(wording, *error);
      now.warn(*error);
    }
    now.of<TextJobs>().watched.reset();
    watchText(now);
    if (!now.jobs.named(kShapeJob)) completeClearings(now);
  };
  return {.name = kShapeJob,
          .label = "Setting the text…"_t,
          .awaited = true,
          .asset = builtIn != nullptr ? builtIn->asset() : "",
          .input = input,
          .apply = apply,
          .cancelled = "Setting the text was cancelled. Your words are kept."_t};
}

// The input is the font.
Reply shapeCall(const Call& call) {
  const Wording wording{call.text("text").value_or(""), call.text("font").value_or(""), call.flag("spaced")};
  return shapeLetters(wording, call.input).map([&](const Letters& letters) {
    return nlohmann::json::parse(writeLetters(letters, wording).dump());
  });
}

}  // namespace

void watchText(State& state) {
  if (state.of<TextJobs>().watched == state.revision) return;
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const TextLayer* text = outdatedText(layers[i]);
    if (const auto known = text != nullptr ? earlierLetters(state, text->wording()) : nullptr) state.letter(i, known);
  }
  // A job is left to finish, or nothing would show for as long as the typing goes on.
  if (const auto layer = firstToShape(state); layer && !state.jobs.named(kShapeJob))
    state.jobs.start(shapingJob(state, *layer));
  state.of<TextJobs>().watched = state.revision;
}

bool awaitsLetters(const State& state) { return firstToShape(state).has_value(); }

void resumeText(State& state) {
  state.of<TextJobs>().failed.clear();
  state.of<TextJobs>().watched.reset();
}

void dropTextWork(State& state) {
  state.jobs.drop(kShapeJob);
  resumeText(state);
}

std::optional<Error> troubleWith(const State& state, const TextLayer& text) {
  if (text.showsItsWords()) {
    if (text.letters->missing.empty()) return std::nullopt;
    return Error{lackOf(text.letters->missing), "Your words are kept: choose or open a font that has them all."_t};
  }
  if (const Error* failure = failureOf(state, text.wording())) return *failure;
  if (text.text.empty() || hasFont(state, text.font)) return std::nullopt;
  return Error{"The font {} is not open, so the page cannot show the new words yet."_t(inQuotes(text.font)),
               "They are kept: open that file, or choose another font."_t};
}

bool hasFont(const State& state, std::string_view name) {
  return findBuiltInFont(name) != nullptr || ownFontBytes(state, name);
}

std::vector<std::string> ownFonts(const State& state) {
  std::vector<std::string> all;
  for (const OwnFont& font : state.of<TextJobs>().fonts) all.push_back(font.name);
  return all;
}

Result<std::string> keepFont(State& state, std::string_view bytes, std::string_view fileName) {
  if (const Result<> sound = checkFont(bytes); !sound) return fail(sound.error().in(fileName));
  const bool usable = !fileName.empty() && fileName.size() <= kMaxTextBytes && findBuiltInFont(fileName) == nullptr;
  std::string name = usable ? std::string(fileName) : fmt::format("font-{}.ttf", bytes.size());
  std::vector<OwnFont>& fonts = state.of<TextJobs>().fonts;
  std::erase_if(fonts, [&](const OwnFont& font) { return font.name == name; });
  fonts.push_back({name, std::make_shared<const std::string>(bytes)});
  std::size_t held = 0;
  for (const OwnFont& font : fonts) held += font.bytes->size();
  for (; held > kMostOwnFontBytes; fonts.erase(fonts.begin())) held -= fonts.front().bytes->size();
  resumeText(state);
  return name;
}

std::vector<WorkerCall> textWork() {
  return {{kShapeJob, shapeCall, "{ text: string; font: string; spaced: boolean }", "object"}};
}

}  // namespace fp
