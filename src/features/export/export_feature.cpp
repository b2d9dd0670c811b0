#include <nlohmann/json.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/translation.h"
#include "doc/picture.h"
#include "editor/app.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/protocol.h"
#include "editor/tables/value_json.h"
#include "export/export.h"
#include "export/machine_file.h"
#include "export/model/model_file.h"
#include "features/export/export_state.h"
#include "features/list.h"
#include "features/photo/photos.h"
#include "format/open.h"
#include "format/settle.h"

namespace fp {
namespace {

constexpr std::size_t kMaxSavedMachines = 32;

void requestExport(State& state, std::string_view kind, const ExportOptions& options) {
  state.showDialog(nullptr);
  state.request(kind, {{"format", std::string(options.format->name)},
                       {"area", std::string(options.view ? "view" : "page")},
                       {"options", writeExportOptions(options).dump()}});
}

Result<> downloadExport(State& state, const Args& /*args*/) {
  requestExport(state, "export", state.of<ExportState>().chosen(state.view()));
  return {};
}

Result<> printDrawing(State& state, const Args& /*args*/) {
  ExportOptions options{.transparent = printsAsWhite(state.drawing().page.paper)};
  if (inExportDialog(state)) options.view = state.of<ExportState>().chosen(state.view()).view;
  requestExport(state, "print", options);
  return {};
}

Result<> keepMachine(State& state, MachineProfile profile) {
  std::vector<MachineProfile>& saved = state.of<ExportState>().savedMachines;
  if (profile.name.empty() || profile.name.size() > kMaxMachineName)
    return fail("A machine needs a name of at most {} bytes."_t(kMaxMachineName));
  if (findMachine(profile.name))
    return fail("{} is a built-in machine."_t(inQuotes(profile.name)), "Choose another name."_t);
  std::erase_if(saved, [&](const MachineProfile& each) { return lowerCase(each.name) == lowerCase(profile.name); });
  if (saved.size() == kMaxSavedMachines)
    return fail("You have the limit of {} machines."_t(kMaxSavedMachines), "Delete one first."_t);
  useProfile(state.of<ExportState>().options, profile);
  saved.insert(saved.begin(), std::move(profile));
  state.request("preferences");
  return {};
}

Result<> saveMachine(State& state, const Args& args) {
  return toText(argument(args, "name"), "The machine's name"_t).and_then([&](const std::string& name) {
    return keepMachine(state, profileOf(name, state.of<ExportState>().options));
  });
}

Result<> deleteMachine(State& state, const Args& args) {
  return toText(argument(args, "name"), "The machine's name"_t).and_then([&](const std::string& name) -> Result<> {
    if (std::erase_if(state.of<ExportState>().savedMachines,
                      [&](const MachineProfile& each) { return each.name == name; }) == 0)
      return fail("You have no machine called {}."_t(inQuotes(name)));
    state.request("preferences");
    return {};
  });
}

Result<> downloadMachine(State& state, const Args& /*args*/) {
  const MachineProfile* known = state.of<ExportState>().profile();
  const MachineProfile profile =
      profileOf(known != nullptr ? known->name : "My machine"_t.text(), state.of<ExportState>().options);
  state.request("save-machine", {{"name", profile.name}, {"text", writeMachineFile(profile)}});
  return {};
}

Result<> openMachine(State& state, std::string_view bytes, std::string_view fileName) {
  return readMachineFile(bytes)
      .and_then([&](MachineProfile profile) {
        if (findMachine(profile.name)) profile.name += " (mine)";
        return keepMachine(state, profile).map([&] {
          state.tell("Exports now use the machine {}."_t(inQuotes(profile.name)));
        });
      })
      .map_error([&](const Error& error) { return error.in(fileName); });
}

Setting optionSetting(const ExportOption& option, bool remembered) {
  Setting row{option, [&option](const State& state) { return option.get(state.of<ExportState>().options); },
              [&option, remembered](State& state, const Param&, const Value& value) {
                return option.set(state.of<ExportState>().options, value).map([&] {
                  if (remembered) state.request("preferences");
                });
              }};
  row.key.insert(0, "export.");
  return row;
}

std::vector<Setting> exportSettings() {
  const auto machineName = [](const State& state) {
    return state.of<ExportState>().profile() != nullptr ? state.of<ExportState>().profile()->name : std::string();
  };
  // Settings that match no profile have no name, and setting that changes nothing.
  const auto chooseMachine = [](State& state, const std::string& name) -> Result<> {
    if (name.empty()) return {};
    return findMachine(name, state.of<ExportState>().savedMachines).map([&](const MachineProfile& profile) {
      useProfile(state.of<ExportState>().options, profile);
      state.request("preferences");
    });
  };
  std::vector<Setting> settings{optionSetting(formatOption(), false),
                                rows::own("export.area",
                                          {.name = "The export's area"_t,
                                           .label = "Area"_t,
                                           .choices = {{"page", "The page"_t}, {"view", "This view"_t}}},
                                          &ExportState::area),
                                rows::computed("export.machine", {"The machine"_t}, machineName, chooseMachine)};
  for (const ExportOption& option : exportOptions()) settings.push_back(optionSetting(option, isOfMachine(option)));
  return settings;
}

bool watchExports(State& state, double /*time*/) {
  watchExport(state);
  watchLineLength(state);
  const bool behind = advancePlan(state);
  // A plan that the dialog began itself, later in the frame, would ask for no next one.
  return inExportDialog(state) ? planOf(state, state.of<ExportState>().chosen(state.view())).slices.has_value()
                               : behind;
}

// Both are of one drawing.
void forgetLine(State& state) {
  state.of<ExportState>().options.startAt = 0;
  state.of<ExportState>().pickingStart = false;
  state.of<ExportedLength>() = {};
}

void rememberMachines(const State& state, nlohmann::json& file) {
  for (const MachineProfile& profile : state.of<ExportState>().savedMachines)
    file["machines"].push_back(machineToJson(profile));
  if (const ExportOptions& options = state.of<ExportState>().options; options.machine != Machine{})
    file["machine"] = machineToJson(profileOf("current", options));
}

void recallMachines(State& state, const nlohmann::json& file) {
  state.of<ExportState>().savedMachines.clear();
  for (const nlohmann::json& item : memberOf(file, "machines"))
    if (const auto profile = machineFromJson(item)) state.of<ExportState>().savedMachines.push_back(*profile);
  useProfile(state.of<ExportState>().options, machineFromJson(memberOf(file, "machine")).value_or(MachineProfile{}));
}

// It leads to the dialog, or to what the workspace exports instead.
void exportButton(Panel& bar) {
  Control& button = barCommand(bar, "file.export", "Export"_t, icons::kDownload);
  if (!bar.state().viewing()) button.looks(Control::Look::primary);
  const OwnExport* own = bar.state().workspace().ownExport();
  if (own == nullptr) return;
  button.helps(own->title).name = own->name;
  if (std::optional<Panel> body = bar.popup(button, 310)) {
    body->heading(own->title);
    own->body(*body);
  }
}

Reply listFormats(App& /*app*/, const Call& /*call*/) {
  nlohmann::json all;
  for (const Format* format : formats())
    all[std::string(format->name)] = {{"type", format->mediaType}, {"model", false}};
  for (const ModelFormat* format : modelFormats())
    all[std::string(format->name)] = {{"type", format->mediaType}, {"model", true}};
  return all;
}

// A script's options in full, so that a worker needs none of the saved machines.
Result<nlohmann::json> resolveOptions(App& app, const Call& call) {
  ExportOptions options;
  return readExportOptions(call.args, app.state().of<ExportState>().savedMachines, options).map([&] {
    return writeExportOptions(options);
  });
}

template <class Work>
Result<nlohmann::json> withExport(const Call& call, const Work& work) {
  const auto format = toText(call.field("format"), "The format"_t).and_then(findFormat);
  if (!format) return fail(format.error());
  ExportOptions options{.format = *format};
  return readExportOptions(call.args.value("options", nlohmann::json()), {}, options)
      .and_then([&] { return openDrawing(call.input); })
      .and_then([&](Stored stored) {
        options.view = stored.view;
        return settleLayers(stored.drawing, false, call.progress).and_then([&] {
          return work(stored.drawing, options);
        });
      });
}

Result<nlohmann::json> exportJob(const Call& call) {
  return withExport(call, [&](const Drawing& drawing, const ExportOptions& options) {
    const auto written = [&] {
      const InEnglish file;
      return exportDrawing(drawing, options, call.output, call.progress);
    };
    return written().map([](const Message& notice) { return nlohmann::json(notice.text()); });
  });
}

Result<nlohmann::json> previewJob(const Call& call) {
  return withExport(
      call, [&](const Drawing& drawing, const ExportOptions& options) { return previewReply(drawing, options, call); });
}

}  // namespace

Feature exportFeature() {
  constexpr std::string_view kExportType = "{ format: string; area: string; options: string }";
  return {
      .commands = {{"file.print", "File"_t, "Print…"_t, {"Mod+P"}, withFinalTones(printDrawing)},
                   {"file.download-export", {}, "Export now"_t, {}, withFinalTones(downloadExport)},
                   rows::scripted("export.save-machine", "Save this machine"_t, saveMachine),
                   rows::scripted("export.delete-machine", "Delete a machine"_t, deleteMachine),
                   {"export.download-machine", {}, "Download this machine's profile"_t, {}, downloadMachine}},
      .settings = exportSettings(),
      .dialogs = {{"export", "Export"_t, 760, exportDialog}},
      .bar = {{60, exportButton}},
      .calls = {{"exportOptions", resolveOptions, "object", "object"},
                {"formats", listFormats, "object", "Record<string, { type: string; model: boolean }>"}},
      .requests = {{"export", kExportType}, {"print", kExportType}, {"save-machine", "{ name: string; text: string }"}},
      .openers = {{FileKind::machine, openMachine}},
      .advance = watchExports,
      .busy = [](const State& state) { return state.memo<KnownPlan>().slices.has_value(); },
      .leaves = forgetLine,
      .remember = rememberMachines,
      .recall = recallMachines};
}

std::vector<WorkerCall> exportWork() {
  return {{"export", exportJob, "{ format: unknown; options: object }", "string"},
          {kEstimateJob, previewJob, "{ format: unknown; options: object; picture?: boolean }", "object"},
          {kLineLengthJob, previewJob, "{ format: unknown }", "object"}};
}

}  // namespace fp
