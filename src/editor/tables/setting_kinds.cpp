#include "editor/tables/setting_kinds.h"

#include <algorithm>
#include <string>
#include <vector>

namespace fp::rows {

Setting oneAmong(std::string_view key, const Param& param, std::string_view (*get)(const State&),
                 void (*set)(State&, std::string_view)) {
  Setting row{param, [=](const State& state) { return Value(std::string(get(state))); },
              [=](State& state, const Param& own, const Value& value) {
                std::vector<std::string_view> names(own.choices.size());
                std::ranges::transform(own.choices, names.begin(), &Choice::name);
                return own.among(names, value).map([&](std::size_t index) { set(state, names[index]); });
              }};
  row.key = key;
  row.type = Param::Type::choice;
  return row;
}

}  // namespace fp::rows
