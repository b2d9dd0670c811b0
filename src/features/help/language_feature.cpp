// The choice of language. The page has the catalogues, and says which there are.

#include "base/words.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"

namespace fp {
namespace {

struct Languages {
  std::string chosen = "auto";
  // Tags, and names in the languages themselves. One without a name is not listed.
  std::vector<std::pair<std::string, std::string>> known{{"en", "English"}};
};

Result<> chooseLanguage(State& state, const std::string& tag) {
  const auto primary = [](std::string_view whole) { return lowerCase(whole.substr(0, whole.find('-'))); };
  std::vector<std::string_view> tags{"auto"};
  for (const auto& [known, name] : state.of<Languages>().known) tags.push_back(known);
  if (tag.size() > 35 || std::ranges::count(tags, primary(tag), primary) == 0)
    return fail(mustBe("The language"_t, oneOf(tags), tag));
  state.of<Languages>().chosen = tag;
  state.request("language");
  return {};
}

Reply listLanguages(App& app, const Call& call) {
  app.edit().of<Languages>() = {call.args.at("chosen"), call.args.at("known")};
  return nothing();
}

void languageDialog(Panel& panel) {
  Panel list = panel.grid("Language"_t, 2, std::max(panel.rowHeight(), 34.0));
  list.option(Control::Kind::button, "ui.language", "auto", "As the browser"_t).looks(Control::Look::outlined);
  for (const auto& [tag, name] : panel.state().of<Languages>().known)
    if (!name.empty())
      list.option(Control::Kind::button, "ui.language", tag, verbatim(name)).looks(Control::Look::outlined);
  panel.space(4);
  panel.paragraph(
      "The translations were made by a language model, and no native speaker has checked them. The manual is in English."_t);
  panel.paragraph("To add a language, translate the English file and open it here."_t);
  panel.actions({{"help.language-file", "Save the English file"_t, icons::kDownload}});
}

}  // namespace

Feature languageFeature() {
  using namespace rows;
  return {
      .commands =
          {{"help.language", "Help"_t, "Language…"_t, {}, showing("language")},
           {"help.language-file", {}, "Save the messages in English, to translate"_t, {}, requesting("language-file")}},
      .settings = {computed(
          "ui.language", {"The language"_t}, [](const State& s) { return s.of<Languages>().chosen; }, chooseLanguage)},
      .dialogs = {{"language", "Language"_t, 380, languageDialog}},
      .calls = {{"languages", listLanguages, "{ chosen: string; known: [string, string][] }"}},
      .requests = {{"language"}, {"language-file"}}};
}

}  // namespace fp
