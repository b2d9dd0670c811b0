#include "app/feature.h"
#include "app/setting_kinds.h"
#include "io/open.h"

namespace fp {
namespace {

Result<> downloadExport(State& state, const Args& /*args*/) {
  state.dialog = Dialog::none;
  state.requests.push_back(
      {"export",
       {{"format", std::string(nameOf(state.exporting.format))}, {"area", std::string(nameOf(state.exporting.area))}}});
  return {};
}

Result<nlohmann::json> exportJob(const Call& call) {
  return openDrawing(call.input).and_then([&](const Stored& stored) {
    return toText(call.field("format"), "format").and_then(findFormat).and_then([&](Format format) {
      return exportDrawing(stored.drawing, {format, stored.view}, call.output, call.progress)
          .map([](const std::string& notice) { return nlohmann::json(notice); });
    });
  });
}

}  // namespace

Feature exportFeature() {
  return {.commands = {{"file.download-export", {}, "Export now", {}, downloadExport}},
          .settings = {rows::field("export.format", {"The format"}, &State::exporting, &ExportState::format),
                       rows::field("export.area", {"The area"}, &State::exporting, &ExportState::area)},
          .jobs = {{"export", exportJob}}};
}

}  // namespace fp
