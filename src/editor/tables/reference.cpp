
#include "editor/tables/reference.h"

#include "base/param.h"
#include "editor/tables/commands.h"
#include "editor/tables/settings.h"
#include "editor/tables/value_json.h"

namespace fp {

nlohmann::json referenceTables() {
  const State fresh;
  nlohmann::json tables;
  for (const Command& command : commands())
    tables["commands"].push_back(
        {{"id", command.id}, {"label", command.label.id}, {"menu", command.menu.id}, {"keys", command.keys}});
  for (const Setting& setting : settings()) {
    nlohmann::json choices = nlohmann::json::array();
    for (const Choice& choice : setting.choices) choices.push_back(choice.name);
    tables["settings"].push_back({{"key", setting.key},
                                  {"name", setting.name.id},
                                  {"type", nameOf(setting.type)},
                                  {"least", setting.least},
                                  {"most", setting.most},
                                  {"unit", setting.unit.id},
                                  {"choices", choices},
                                  {"first", valueToJson(setting.get(fresh))}});
  }
  return tables;
}

}  // namespace fp
