// What the page and the core say to each other. window.flowpaint is built on the calls. Each row has its types in
// TypeScript, from which scripts/lib/protocol.mjs writes the page's declarations.
#pragma once

#include <nlohmann/json.hpp>

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/progress.h"
#include "base/text_writer.h"
#include "base/value.h"
#include "editor/tables/setting_kinds.h"

namespace fp {

class App;

// Bulk data goes beside the JSON, as bytes.
struct Call {
  std::string_view method;
  nlohmann::json args;
  std::string_view input;
  ByteSink output;
  Progress progress = ignoreProgress;

  [[nodiscard]] Value field(const char* name) const;
  [[nodiscard]] bool flag(const char* name) const { return field(name) == Value(true); }
  [[nodiscard]] Result<std::string> text(const char* name) const;
  [[nodiscard]] Result<double> number(const char* name, double least, double most) const;
};

using Reply = Result<nlohmann::json>;
// A reply with no value.
Reply nothing(const Result<>& result = {});

template <class... Subject>
struct Method {
  std::string_view name;
  Reply (*run)(Subject&..., const Call&);
  std::string_view args = "object";
  std::string_view reply = "void";
};

using AppCall = Method<App>;
// Work on the input that needs no app. Only the worker's program has it.
using WorkerCall = Method<>;

struct RequestKind {
  std::string_view name;
  std::string_view args = "object";
};

// Null if the table has no such call.
template <class Row>
const Row* findCall(const std::vector<Row>& table, const Call& call) {
  const auto found = std::ranges::find(table, call.method, &Row::name);
  return found != table.end() ? &*found : nullptr;
}
Error unknownCall(const Call& call);

template <class Row>
nlohmann::json typesOf(const std::vector<Row>& table) {
  nlohmann::json types;
  for (const Row& row : table) types[std::string(row.name)] = {{"args", row.args}, {"reply", row.reply}};
  return types;
}

Reply callApp(App& app, const Call& call);
Reply callWorker(const Call& call);
// features/list.cpp has this.
const std::vector<WorkerCall>& workerCalls();

}  // namespace fp
