#pragma once

#include <string>
#include <string_view>

#include "editor/input/key.h"
#include "editor/tables/commands.h"

namespace fp {

// The command that a key press means, if any. Letters go by what is printed on the key; on layouts without Latin
// letters, by where the key is.
const Command* commandFor(const Key& key, bool mac);
// Of commands with the same keys, the first that is enabled.
const Command* commandFor(const Key& key, const State& state);

// A shortcut as the user's keyboard spells it.
std::string spellShortcut(std::string_view shortcut, bool mac);

// The binding that a key press meets here and now, if any.
const Binding* bindingFor(const Key& key, const State& state);

}  // namespace fp
