// Finds commands and settings by name.

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/value.h"
#include "editor/controls/control.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "features/list.h"

namespace fp {
namespace {

constexpr std::size_t kMostFound = 8;  // Of each kind.

struct Search {
  std::string words;
};

// In lower case, with the accented capitals of Latin-1 too.
std::string folded(std::string_view text) {
  std::string lower = lowerCase(text);
  for (std::size_t i = 1; i < lower.size(); ++i)
    if (lower[i - 1] == '\xC3' && static_cast<unsigned char>(lower[i]) <= 0x9E)
      lower[i] = static_cast<char>(lower[i] + 0x20);
  return lower;
}

// Lower is better; none unless each word is in the name or the id.
std::optional<int> matchOf(std::string_view words, const Message& name, std::string_view id) {
  const std::string wanted = folded(words);
  const std::string shown = folded(name.text());
  const std::string all = shown + " " + std::string(id);
  for (std::size_t at = wanted.find_first_not_of(' '); at < wanted.size();) {
    const std::size_t end = wanted.find(' ', at);
    if (all.find(wanted.substr(at, end - at)) == std::string::npos) return std::nullopt;
    at = wanted.find_first_not_of(' ', end);
  }
  if (id == wanted || shown == wanted) return 0;
  if (shown.starts_with(wanted)) return 1;
  return shown.find(wanted) != std::string::npos ? 2 : 3;
}

// The best first, and among those that match alike, the ones that can be used.
template <class Row, class Rank>
std::vector<const Row*> best(std::span<const Row> rows, const Rank& rank) {
  std::multimap<int, const Row*> ranked;
  for (const Row& row : rows)
    if (const std::optional<int> place = rank(row)) ranked.emplace(*place, &row);
  std::vector<const Row*> found;
  for (const auto& [place, row] : ranked) found.push_back(row);
  return found;
}

std::vector<const Command*> commandsFound(const State& state) {
  const std::string& words = state.of<Search>().words;
  return best(commands(), [&](const Command& command) -> std::optional<int> {
    const auto match = command.id != "help.search" ? matchOf(words, command.label, command.id) : std::nullopt;
    if (!match) return std::nullopt;
    return *match + (*match > 0 && (command.needsArguments || !command.enabledIn(state)) ? 4 : 0);
  });
}

std::vector<const Setting*> settingsFound(const State& state) {
  const std::string& words = state.of<Search>().words;
  if (words.empty()) return {};
  return best(settings(), [&](const Setting& setting) {
    const auto byName = matchOf(words, setting.name, setting.key);
    const auto byLabel = matchOf(words, joined(setting.label, setting.name), setting.key);
    return byName || !byLabel ? byName : std::optional(4);
  });
}

Result<> runFound(const Use& use, const Command& command) {
  use.state().showDialog(nullptr);
  return use.run(command.id);
}

// What Enter runs, if anything.
const Command* firstFound(const State& state, std::span<const Command* const> found) {
  const bool typed = state.of<Search>().words.find_first_not_of(' ') != std::string::npos;
  return typed && !found.empty() && !found.front()->needsArguments ? found.front() : nullptr;
}

Result<> typeInSearch(const Use& use) {
  use.state().of<Search>().words = toText(use.given.value, {}).value_or("").substr(0, kMaxTextBytes);
  const std::vector<const Command*> found = commandsFound(use.state());
  const Command* first = firstFound(use.state(), found);
  if (use.given.step.y > 0 && first != nullptr) return runFound(use, *first);
  const Message counts = "Commands found: {}. Settings found: {}."_t(found.size(), settingsFound(use.state()).size());
  use.state().announce(first != nullptr ? joined("Enter runs {}."_t(first->label), counts) : counts);
  return {};
}

void disable(Control& control, const Message& why) {
  control.enabled = false;
  control.obstacle = why;
  for (Control& child : control.children) disable(child, why);
}

void searchDialog(Panel& panel) {
  const State& state = panel.state();
  Control& field = panel.add(Control::Kind::field, "search.words")
                       .called("Name of a command or a setting"_t)
                       .sized(0, std::max(32.0, panel.rowHeight()));
  field.text = state.of<Search>().words;
  field.detail = field.title;
  field.live = true;
  field.act = typeInSearch;

  const std::vector<const Command*> commands = commandsFound(state);
  Panel list = panel.column();
  list.holder().called("Commands"_t).set = Control::Set::toolbar;
  for (const Command* command : std::span(commands).first(std::min(commands.size(), kMostFound))) {
    Control& item = list.commandItem(command->id);
    if (command == firstFound(state, commands)) item.looks(Control::Look::outlined);
    item.name.insert(0, "search.");
    item.act = [=](const Use& use) { return runFound(use, *command); };
    if (command->needsArguments) disable(item, "This command is for scripts, which give it its arguments."_t);
  }
  const std::vector<const Setting*> settings = settingsFound(state);
  if (!commands.empty() && !settings.empty()) panel.rule();
  for (const Setting* setting : std::span(settings).first(std::min(settings.size(), kMostFound))) {
    Panel rows = panel.column();
    if (setting->type != Param::Type::flag) rows.text(setting->name, Font::regular).silent = true;
    rows.setting(setting->key, {.bare = true});
    if (const Message barrier = barrierTo(setting->key, state); !barrier.empty()) disable(rows.holder(), barrier);
  }
  if (std::max(commands.size(), settings.size()) > kMostFound)
    panel.paragraph("There are more. Type a word to narrow them down."_t);
  if (commands.empty() && settings.empty()) panel.paragraph("Nothing has that name. Try one word of it."_t);
}

}  // namespace

Feature searchFeature() {
  const auto open = [](State& state, const Args& args) {
    state.of<Search>() = {};
    return rows::showing("search")(state, args);
  };
  return {.commands = {{"help.search", "Help"_t, "Find a command or a setting…"_t, {"Mod+K"}, open}},
          .dialogs = {{.name = "search",
                       .title = "Find a command or a setting"_t,
                       .width = 480,
                       .body = searchDialog,
                       .hangs = true}}};
}

}  // namespace fp
