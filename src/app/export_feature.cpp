#include "app/feature.h"
#include "app/setting_kinds.h"
#include "io/machine_file.h"
#include "io/open.h"

namespace fp {
namespace {

constexpr std::size_t kMaxSavedMachines = 32;
constexpr int kPlotPreviewSide = 760;
// Printers have paper of their own; only one that is clearly not white is worth their ink.
constexpr double kWhiteEnough = 0.93;

Request exportRequest(const char* kind, const ExportOptions& options) {
  return {kind,
          {{"format", std::string(nameOf(options.format))},
           {"area", std::string(options.view ? "view" : "page")},
           {"options", writeExportOptions(options).dump()}}};
}

Result<> downloadExport(State& state, const Args& /*args*/) {
  state.dialog = Dialog::none;
  state.requests.push_back(exportRequest("export", state.exporting.chosen(state.view())));
  return {};
}

Result<> printDrawing(State& state, const Args& /*args*/) {
  ExportOptions options{.transparent = state.drawing().page.paper.luma() > kWhiteEnough};
  if (state.dialog == Dialog::exporting) options.view = state.exporting.chosen(state.view()).view;
  state.dialog = Dialog::none;
  state.requests.push_back(exportRequest("print", options));
  return {};
}

Result<> keepMachine(State& state, MachineProfile profile) {
  std::vector<MachineProfile>& saved = state.exporting.savedMachines;
  if (profile.name.empty() || profile.name.size() > kMaxMachineName)
    return fail(fmt::format("A machine needs a name of at most {} bytes.", kMaxMachineName));
  if (findMachine(profile.name))
    return fail(fmt::format("{} is a built-in machine.", inQuotes(profile.name)), "Choose another name.");
  std::erase_if(saved, [&](const MachineProfile& each) { return lowerCase(each.name) == lowerCase(profile.name); });
  if (saved.size() == kMaxSavedMachines)
    return fail(fmt::format("You have the limit of {} machines.", kMaxSavedMachines), "Delete one first.");
  state.exporting.options.machine = profile.machine;
  saved.insert(saved.begin(), std::move(profile));
  state.requests.push_back({"preferences", {}});
  return {};
}

Result<> saveMachine(State& state, const Args& args) {
  return toText(argument(args, "name"), "The machine's name").and_then([&](const std::string& name) {
    return keepMachine(state, {name, state.exporting.options.machine});
  });
}

Result<> deleteMachine(State& state, const Args& args) {
  return toText(argument(args, "name"), "The machine's name").and_then([&](const std::string& name) -> Result<> {
    if (std::erase_if(state.exporting.savedMachines, [&](const MachineProfile& each) { return each.name == name; }) ==
        0)
      return fail(fmt::format("You have no machine called {}.", inQuotes(name)));
    state.requests.push_back({"preferences", {}});
    return {};
  });
}

Result<> downloadMachine(State& state, const Args& /*args*/) {
  const MachineProfile* known = state.exporting.profile();
  const MachineProfile profile{known != nullptr ? known->name : "My machine", state.exporting.options.machine};
  state.requests.push_back({"save-machine", {{"name", profile.name}, {"text", writeMachineFile(profile)}}});
  return {};
}

std::optional<Result<>> openMachine(State& state, std::string_view bytes, std::string_view fileName) {
  if (!looksLikeMachineFile(bytes)) return std::nullopt;
  return readMachineFile(bytes)
      .and_then([&](MachineProfile profile) {
        if (findMachine(profile.name)) profile.name += " (mine)";
        return keepMachine(state, profile).map([&] {
          state.tell(fmt::format("Exports now use the machine {}.", inQuotes(profile.name)));
        });
      })
      .map_error([&](const Error& error) { return error.in(fileName); });
}

Setting optionSetting(std::string_view key, const ExportOption& option) {
  const auto get = [&option](const State& state) {
    return std::visit([](const auto& value) { return Value(value); }, option.get(state.exporting.options));
  };
  const auto set = [&option](State& state, const Value& value) {
    OptionValue given;
    if (const auto* flag = std::get_if<bool>(&value)) given = *flag;
    if (const auto* number = std::get_if<double>(&value)) given = *number;
    if (const auto* text = std::get_if<std::string>(&value)) given = *text;
    return option.set(state.exporting.options, given).map([&] {
      if (option.ofMachine) state.requests.push_back({"preferences", {}});
    });
  };
  return {key, get, set, option.least, option.most};
}

std::vector<Setting> exportSettings() {
  static const std::vector<std::string> kKeys = [] {
    std::vector<std::string> keys;
    for (const ExportOption& option : exportOptions()) keys.push_back(fmt::format("export.{}", option.name));
    return keys;
  }();
  const auto machineName = [](const State& state) {
    return state.exporting.profile() != nullptr ? state.exporting.profile()->name : std::string();
  };
  // Settings that match no profile have no name, and setting that changes nothing.
  const auto chooseMachine = [](State& state, const std::string& name) -> Result<> {
    if (name.empty()) return {};
    return findMachine(name, state.exporting.savedMachines).map([&](const Machine& machine) {
      state.exporting.options.machine = machine;
      state.requests.push_back({"preferences", {}});
    });
  };
  std::vector<Setting> settings{
      rows::computed(
          "export.format", {"The format"}, [](const State& state) { return state.exporting.options.format; },
          [](State& state, Format format) { state.exporting.options.format = format; }),
      rows::field("export.area", {"The area"}, &State::exporting, &ExportState::area),
      rows::computed("export.machine", {"The machine"}, machineName, chooseMachine)};
  for (std::size_t i = 0; i < kKeys.size(); ++i) settings.push_back(optionSetting(kKeys[i], exportOptions()[i]));
  return settings;
}

// Asks the page for a preview whenever the open dialog's export changes.
bool watchExport(State& state, double /*time*/) {
  ExportState& exporting = state.exporting;
  decltype(exporting.asked) wanted;
  if (state.dialog == Dialog::exporting && exporting.measured())
    wanted = {state.revision, exporting.chosen(state.view())};
  if (wanted == exporting.asked) return false;
  exporting.asked = wanted;
  ++exporting.serial;
  if (wanted) {
    state.requests.push_back(exportRequest("export-preview", wanted->second));
    state.requests.back().args["serial"] = 1.0 * exporting.serial;
  } else {
    exporting.preview.reset();
    state.requests.push_back({"export-preview-stop", {}});
  }
  return false;
}

// The arguments are what previewJob() replied, and the input is what it output.
Result<nlohmann::json> takePreview(App& app, const Call& call) {
  const nlohmann::json& args = call.args;
  ExportPreview preview{
      args.value("serial", 0),  args.value("length_mm", 0.0), args.value("lifts", 0.0), args.value("seconds", 0.0), {},
      args.value("notice", ""), args.value("warning", "")};
  for (const nlohmann::json& pen : args.value("pens", nlohmann::json::array()))
    preview.pens.push_back(Colour::parse(pen.value("colour", "")).value_or(Colour{}));
  if (const int width = args.value("width", 0); width > 0) {
    preview.picture = Image(width, static_cast<int>(call.input.size() / 4) / width);
    std::copy_n(call.input.begin(), preview.picture.rgba.size(), preview.picture.rgba.begin());
  }
  if (preview.serial == app.state().exporting.serial)
    app.edit().exporting.preview = std::make_shared<const ExportPreview>(std::move(preview));
  return nlohmann::json();
}

// A script's options in full, so that a worker needs none of the saved machines.
Result<nlohmann::json> resolveOptions(App& app, const Call& call) {
  ExportOptions options;
  return readExportOptions(call.args, app.state().exporting.savedMachines, options).map([&] {
    return writeExportOptions(options);
  });
}

template <class Work>
Result<nlohmann::json> withExport(const Call& call, const Work& work) {
  const auto format = toText(call.field("format"), "The format").and_then(findFormat);
  if (!format) return fail(format.error());
  ExportOptions options{.format = *format};
  return readExportOptions(call.args.value("options", nlohmann::json()), {}, options)
      .and_then([&] { return openDrawing(call.input); })
      .and_then([&](const Stored& stored) {
        options.view = stored.view;
        return work(stored.drawing, options);
      });
}

Result<nlohmann::json> exportJob(const Call& call) {
  return withExport(call, [&](const Drawing& drawing, const ExportOptions& options) {
    return exportDrawing(drawing, options, call.output, call.progress).map([](const std::string& notice) {
      return nlohmann::json(notice);
    });
  });
}

// With `picture`, it outputs the pixels of one and adds their `width` to its reply.
Result<nlohmann::json> previewJob(const Call& call) {
  const bool picture = call.field("picture") == Value(true);
  return withExport(call, [&](const Drawing& drawing, const ExportOptions& options) {
    return estimateExport(drawing, options, picture ? kPlotPreviewSide : 0, call.progress)
        .map([&](const ExportEstimate& estimate) {
          nlohmann::json reply = nlohmann::json::parse(writeEstimate(estimate));
          if (!picture) return reply;
          reply["width"] = estimate.picture.width;
          call.output({reinterpret_cast<const char*>(estimate.picture.rgba.data()), estimate.picture.rgba.size()});
          return reply;
        });
  });
}

}  // namespace

Feature exportFeature() {
  return {.commands = {{"file.print", "File", "Print…", {"Mod+P"}, printDrawing},
                       {"file.download-export", {}, "Export now", {}, downloadExport},
                       {"export.save-machine", {}, "Save this machine", {}, saveMachine},
                       {"export.delete-machine", {}, "Delete a machine", {}, deleteMachine},
                       {"export.download-machine", {}, "Download this machine's profile", {}, downloadMachine}},
          .settings = exportSettings(),
          .calls = {{"exportOptions", resolveOptions}, {"exportPreview", takePreview}},
          .jobs = {{"export", exportJob}, {"estimate", previewJob}},
          .opens = openMachine,
          .advance = watchExport};
}

}  // namespace fp
