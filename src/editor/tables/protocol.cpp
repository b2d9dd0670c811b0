#include "editor/tables/protocol.h"

#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/value_json.h"

namespace fp {

Value Call::field(const char* name) const { return valueFromJson(memberOf(args, name)); }
Result<std::string> Call::text(const char* name) const { return toText(field(name), verbatim(name)); }

Result<double> Call::number(const char* name, double least, double most) const {
  return toNumber(field(name), verbatim(name), least, most);
}

Reply nothing(const Result<>& result) {
  return result.map([] { return nlohmann::json(); });
}

Error unknownCall(const Call& call) { return {"There is no call named {}."_t(inQuotes(call.method)), {}}; }

Reply callApp(App& app, const Call& call) {
  const Acting acting = app.as(call.text("by") == "artist" ? Caller::artist : Caller::script);
  const AppCall* row = findCall(allOf<&Feature::calls>(), call);
  return row != nullptr ? row->run(app, call) : fail(unknownCall(call));
}

Reply callWorker(const Call& call) {
  const WorkerCall* row = findCall(workerCalls(), call);
  return row != nullptr ? row->run(call) : fail(unknownCall(call));
}

}  // namespace fp
