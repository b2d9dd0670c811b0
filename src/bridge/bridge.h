// What the page's program and the worker's share: calls from JavaScript. web/core/core.ts is the other side.
#pragma once

#include <nlohmann/json.hpp>

#include <functional>
#include <string_view>

#include "editor/tables/protocol.h"

namespace fp {

// What the user is told when memory has run out.
using Recovery = Error (*)();

// Running out of memory refuses the one action.
Result<> guarded(const std::function<Result<>()>& action, Recovery recover);
// As text, good until the next answer.
const char* answer(const nlohmann::json& value);
// Answers {"value": ...} or {"error": "..."}.
const char* answerCall(const char* method, const char* args, std::string_view input, Reply (*dispatch)(const Call&),
                       Recovery recover);

}  // namespace fp
