#include "editor/input/keys.h"

#include <cctype>

#include "editor/feature.h"

namespace fp {
namespace {

// What a US keyboard has in the key's place, for the keys that shortcuts use.
char byPlace(const Key& key) {
  if (key.code.size() == 4 && key.code.starts_with("Key")) return key.code.back();
  if (key.code == "Digit0") return '0';
  if (key.code == "BracketLeft") return '[';
  if (key.code == "BracketRight") return ']';
  return '\0';
}

const Command* withKeys(std::string_view keys) {
  for (const Command& command : commands())
    if (std::ranges::find(command.keys, keys) != command.keys.end()) return &command;
  return nullptr;
}

}  // namespace

const Command* commandFor(const Key& key, bool mac) {
  if (key.key == "Delete" || key.key == "Backspace") return key.mod || key.alt ? nullptr : withKeys(key.key);
  const bool ascii = key.key.size() == 1;
  const char typed =
      ascii ? static_cast<char>(std::toupper(static_cast<unsigned char>(key.key.front()))) : byPlace(key);
  if (typed >= 'A' && typed <= 'Z') {
    // Cmd+Y opens the history in Mac browsers.
    if (key.alt || (mac && key.mod && typed == 'Y')) return nullptr;
    return withKeys(std::string(key.mod ? "Mod+" : "") + (key.shift ? "Shift+" : "") + typed);
  }
  // Some layouts need AltGr, which reads as Ctrl with Alt, or Option to type a bracket. Ctrl alone is the browser's.
  const bool typedWithAlt = key.alt && ascii && (typed == '[' || typed == ']');
  return (key.mod || key.alt) && !typedWithAlt ? nullptr : withKeys({&typed, 1});
}

const Command* commandFor(const Key& key, const State& state) {
  const Command* first = commandFor(key, state.screen.mac);
  for (const Command& command : commands())
    if (first != nullptr && command.keys == first->keys && command.enabledIn(state)) return &command;
  return first;
}

std::string spellShortcut(std::string_view shortcut, bool mac) {
  if (!shortcut.starts_with("Mod+")) return std::string(shortcut);
  return std::string(mac ? "Cmd" : "Ctrl").append(shortcut.substr(3));
}

const Binding* bindingFor(const Key& key, const State& state) {
  if (!key.plain()) return nullptr;
  const std::string name = key.code == "Space" ? key.code : key.key;
  for (const auto table : {std::span(allOf<&Feature::bindings>()), state.workspace().bindings()}) {
    for (const Binding& binding : table) {
      const bool meets = binding.key == name || (key.shift && binding.key == "Shift+" + name);
      if (meets && (binding.when == nullptr || binding.when(state))) return &binding;
    }
  }
  return nullptr;
}

}  // namespace fp
