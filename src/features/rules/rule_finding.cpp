#include "features/rules/rule_finding.h"

#include "curve/rule_compiler.h"
#include "doc/picture.h"
#include "editor/controls/panel.h"
#include "editor/tables/protocol.h"
#include "features/list.h"

namespace fp {
namespace {

constexpr std::size_t kMostOffered = 18;
constexpr int kOfferSide = 256;

// The nearest, and however far they are, those that have a name.
std::vector<FoundRule> worthOffering(std::vector<FoundRule> found) {
  for (std::size_t i = found.size(); i-- > 0 && found.size() > kMostOffered;)
    if (found[i].known == nullptr) found.erase(found.begin() + static_cast<std::ptrdiff_t>(i));
  return found;
}

// The input is a rule's text. Outputs a picture of each rule that it replies with.
Reply findRulesJob(const Call& call) {
  return readRule(call.input, {}).map([&](const RuleText& near) {
    nlohmann::json reply = nlohmann::json::array();
    for (const FoundRule& found : worthOffering(rulesNear(near, call.progress))) {
      const std::string text = writeRule(found.text);
      reply.push_back({{"text", text}, {"known", found.known != nullptr ? found.known->name : ""}});
      const Image image = pictureOfRule(loadRule(text, {}).value(), 300, 2.2, kOfferSide, kOfferSide);
      call.output({reinterpret_cast<const char*>(image.rgba.data()), image.rgba.size()});
    }
    return reply;
  });
}

void takeFoundRules(State& state, const Result<Job::Outcome>& outcome) {
  if (!outcome) return state.tell(outcome.error().message());
  std::vector<OfferedRule>& offers = state.of<OfferedRules>().all;
  offers.clear();
  for (const nlohmann::json& found : outcome->value) {
    Image image(kOfferSide, kOfferSide);
    std::ranges::copy(outcome->bytes.substr(offers.size() * image.rgba.size(), image.rgba.size()), image.rgba.begin());
    const auto known = std::ranges::find(library(), found.at("known").get<std::string>(), &LibraryEntry::name);
    offers.push_back(
        {{readRule(found.at("text").get<std::string>(), {}).value(), known != library().end() ? &*known : nullptr},
         std::make_shared<const Image>(std::move(image))});
  }
  state.announce("Curves that work: {}."_t(offers.size()));
  // On a small screen that brings them into sight.
  if (!offers.empty()) state.request("focus", {{"name", optionName("rule.take", 0.0)}});
}

}  // namespace

Image pictureOfRule(const RulePtr& rule, double segments, double pen, int columns, int rows) {
  const Level level = Level::of(std::round(std::log(segments) / std::log(rule->growth())));
  Page page;
  page.size = Vec{1.0 * columns, 1.0 * rows} * (page.size.y / std::max(1, std::min(columns, rows)));
  Drawing drawing = Drawing::uniform(rule, std::min(level, rule->maxLevel()), page);
  drawing.current().style.pen = pen;
  drawing.current().style.corners = Corners::rounded;
  return picture(drawing, drawing.page.box(), columns, rows);
}

void findRules(State& state, const RuleText& near) {
  const auto input = [text = writeRule(near)](const State&, const ByteSink& output) {
    output(text);
    return nlohmann::json::object();
  };
  state.jobs.start({.name = kFindRulesJob,
                    .label = "Looking for curves…"_t,
                    .awaited = true,
                    .input = input,
                    .apply = takeFoundRules,
                    .cancelled = "The search was stopped."_t});
}

std::vector<WorkerCall> ruleWork() { return {{kFindRulesJob, findRulesJob, "object", "unknown"}}; }

}  // namespace fp
