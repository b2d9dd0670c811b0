#pragma once

#include "app/commands.h"

namespace fp {

// The rule editor's part of the command table.
std::vector<Command> ruleCommands();

}  // namespace fp
