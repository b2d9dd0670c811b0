// Machine profiles and export options as JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "export/options.h"
#include "import/identify.h"

namespace fp {

inline constexpr std::size_t kMaxMachineName = 60;

// Sets each option that the object names. `machine` is a built-in profile's name or one of `saved`, and comes first.
Result<> readExportOptions(const nlohmann::json& object, std::span<const MachineProfile> saved, ExportOptions& options);
// All that the table holds.
nlohmann::json writeExportOptions(const ExportOptions& options);

// The error lists the names.
Result<MachineProfile> findMachine(std::string_view name, std::span<const MachineProfile> saved = {});

// Sets the machine, and the options that come with it.
void useProfile(ExportOptions& options, const MachineProfile& profile);
// With those of its plotting options that are not the usual ones.
MachineProfile profileOf(std::string name, const ExportOptions& options);

nlohmann::json machineToJson(const MachineProfile& profile);
// A setting that is not named keeps its default.
Result<MachineProfile> machineFromJson(const nlohmann::json& object);

std::string writeMachineFile(const MachineProfile& profile);
Result<MachineProfile> readMachineFile(std::string_view bytes);

}  // namespace fp
