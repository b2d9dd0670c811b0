#include "export/machine_file.h"

#include "import/identify.h"
#include "import/json_reader.h"
#include "import/text_file.h"

namespace fp {
namespace {

Value optionFromJson(const nlohmann::json& value) {
  if (value.is_boolean()) return value.get<bool>();
  if (value.is_number()) return value.get<double>();
  if (value.is_string()) return value.get<std::string>();
  return {};
}

// With a profile, only the options that it holds.
nlohmann::json optionsToJson(const ExportOptions& options, const MachineProfile* profile = nullptr) {
  nlohmann::json object = nlohmann::json::object();
  for (const ExportOption& option : exportOptions()) {
    if (isPartOfAnother(option)) continue;
    if (profile != nullptr && !isOfMachine(option) && !profile->plotting.contains(option.key)) continue;
    const Value value = option.get(options);
    nlohmann::json& field = object[option.key];
    if (const auto* flag = std::get_if<bool>(&value)) field = *flag;
    if (const auto* number = std::get_if<double>(&value)) field = *number;
    if (const auto* text = std::get_if<std::string>(&value)) field = *text;
  }
  return object;
}

Error notAMachine() {
  return {"This is not a machine profile."_t, "Make one in the Export dialog, or with --save-machine."_t};
}

}  // namespace

Result<> readExportOptions(const nlohmann::json& object, std::span<const MachineProfile> saved,
                           ExportOptions& options) {
  if (object.is_null()) return {};
  if (!object.is_object()) return fail("The export's options must be an object, such as {dpi: 150}."_t);
  if (const auto name = object.find("machine"); name != object.end() && !name->is_null()) {
    const auto machine = findMachine(name->is_string() ? name->get<std::string>() : name->dump(), saved);
    if (!machine) return fail(machine.error());
    useProfile(options, *machine);
  }
  // A part comes after its whole.
  for (const bool parts : {false, true}) {
    for (const auto& item : object.items()) {
      if (item.key() == "machine" || item.value().is_null()) continue;
      auto set = findExportOption(item.key()).and_then([&](const ExportOption* option) {
        return isPartOfAnother(*option) == parts ? option->set(options, optionFromJson(item.value())) : Result<>();
      });
      if (!set) return set;
    }
  }
  return {};
}

nlohmann::json writeExportOptions(const ExportOptions& options) { return optionsToJson(options); }

void useProfile(ExportOptions& options, const MachineProfile& profile) {
  options.machine = profile.machine;
  for (const auto& [key, value] : profile.plotting)
    static_cast<void>(findExportOption(key).value()->set(options, value));
}

MachineProfile profileOf(std::string name, const ExportOptions& options) {
  MachineProfile profile{std::move(name), options.machine};
  for (const char* key : {"pens", "split", "ink-limit", "margin-lifts", "retrace"}) {
    const ExportOption& option = *findExportOption(key).value();
    if (option.get(options) != option.get({})) profile.plotting[key] = option.get(options);
  }
  return profile;
}

Result<MachineProfile> findMachine(std::string_view name, std::span<const MachineProfile> saved) {
  std::vector<std::string_view> known;
  for (const auto profiles : {builtInMachines(), saved}) {
    for (const MachineProfile& profile : profiles) {
      if (lowerCase(profile.name) == lowerCase(name)) return profile;
      known.emplace_back(profile.name);
    }
  }
  return fail("There is no machine called {}."_t(inQuotes(name)), "Choose {}."_t(oneOf(known)));
}

nlohmann::json machineToJson(const MachineProfile& profile) {
  ExportOptions options;
  useProfile(options, profile);
  nlohmann::json object = optionsToJson(options, &profile);
  object[kMachineMarker] = 1;
  object["name"] = profile.name;
  return object;
}

Result<MachineProfile> machineFromJson(const nlohmann::json& object) {
  if (!object.is_object() || !object.contains(kMachineMarker)) return fail(notAMachine());
  const Result<double> version = toNumber(optionFromJson(object[kMachineMarker]), {}, 1, kInfinity);
  if (!version)
    return fail("This machine profile has no valid version."_t, "Give {} the value 1."_t(inQuotes(kMachineMarker)));
  if (*version != 1) return fail("This machine profile is from a newer FlowPaint."_t, "Update FlowPaint."_t);
  const Value given = optionFromJson(object.value("name", nlohmann::json("My machine")));
  const auto* name = std::get_if<std::string>(&given);
  if (name == nullptr || name->empty() || name->size() > kMaxMachineName)
    return fail("A machine needs a name of at most {} bytes."_t(kMaxMachineName));
  nlohmann::json settings = object;
  settings.erase(kMachineMarker);
  settings.erase("name");
  ExportOptions options;
  return readExportOptions(settings, {}, options).map([&] { return profileOf(*name, options); });
}

std::string writeMachineFile(const MachineProfile& profile) {
  return machineToJson(profile).dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

Result<MachineProfile> readMachineFile(std::string_view bytes) {
  // A damaged profile counts as a drawing, and is told by its line.
  if (const FileKind kind = identify(bytes); kind != FileKind::machine && kind != FileKind::drawing)
    return fail(notAMachine());
  return toUtf8(bytes).and_then(parseJson).and_then(machineFromJson);
}

}  // namespace fp
