#include "editor/tables/commands.h"

#include <algorithm>

#include "editor/feature.h"
#include "editor/input/keys.h"
#include "editor/tables/command_kinds.h"

namespace fp {

std::span<const Command> commands() {
  static const std::vector<Command> kCommands = [] {
    std::vector<Command> all = allOf<&Feature::commands>();
    for (const Tool& tool : tools())
      all.push_back({"tool." + std::string(tool.name), {}, tool.label, {tool.key}, rows::doing([&tool](State& state) {
                       state.setTool(tool.name);
                     })});
    return all;
  }();
  return kCommands;
}

Result<const Command*> findCommand(std::string_view id) {
  const auto found = std::ranges::find(commands(), id, &Command::id);
  if (found == commands().end())
    return fail("There is no command called {}."_t(inQuotes(id)), "flowpaint.commands() lists them."_t);
  return &*found;
}

Message Command::obstacle(const State& state) const {
  if (const auto other = state.caller == Caller::artist ? state.workspace().counterpart(id) : std::nullopt)
    return findCommand(other->command).value()->obstacle(state);
  if (Message barrier = barrierTo(id, state); !barrier.empty()) return barrier;
  if (enabled == nullptr || enabled(state)) return {};
  return needs.empty() ? "\"{}\" has nothing to act on."_t(label) : needs;
}

std::string Command::shortcut(const State& state) const {
  return keys.empty() ? std::string() : spellShortcut(keys.front(), state.screen.mac);
}

Result<> runCommand(State& state, std::string_view id, const Args& args) {
  const bool byArtist = state.caller == Caller::artist;
  if (const auto other = byArtist ? state.workspace().counterpart(id) : std::nullopt)
    return runCommand(state, other->command, other->args);
  return findCommand(id).and_then([&](const Command* command) -> Result<> {
    if (const Message obstacle = command->obstacle(state); !obstacle.empty()) {
      if (byArtist) state.tell(obstacle);
      return {};
    }
    // Taking up a tool is asking to paint.
    if (byArtist && familyOf(id) == "tool") state.enter(paperWorkspace());
    return command->run(state, args);
  });
}

}  // namespace fp
