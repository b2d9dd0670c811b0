#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "editor/controls/panel.h"
#include "export/export.h"
#include "features/export/export_area.h"

namespace fp {

// What a worker found out about an export, for the dialog.
struct ExportPreview {
  int job = 0;  // The one that made it.
  double length = 0;
  double lifts = 0;
  double seconds = 0;
  double pens = 0;
  std::string notice;
  std::string warning;
  Image picture;  // Empty unless the export is a plot.
};

struct ExportState {
  ExportOptions options;  // Without a view, and with choices that the format may have no use for.
  ExportArea area = ExportArea::page;
  std::vector<MachineProfile> savedMachines;

  // What the latest preview was asked for: the drawing's revision, and the options.
  std::optional<std::pair<int, ExportOptions>> asked;
  int job = 0;
  std::shared_ptr<const ExportPreview> preview;  // It is out of date unless that job made it.

  // The options that count, given what is on the screen.
  [[nodiscard]] ExportOptions chosen(const View& view) const {
    ExportOptions result = options;
    if (area == ExportArea::view) result.view = view;
    if (!result.forPlotter()) result.sheet = Sheet::drawing;
    result.embed = result.embed && result.format->embeds;
    return result;
  }
  // Whether the dialog shows length, lifts and time.
  [[nodiscard]] bool measured() const { return options.forPlotter() || options.format->plottable; }
  // The profile that the machine's settings are those of, if any.
  [[nodiscard]] const MachineProfile* profile() const {
    for (const auto profiles : {std::span<const MachineProfile>(savedMachines), builtInMachines()})
      for (const MachineProfile& each : profiles)
        if (each.machine == options.machine) return &each;
    return nullptr;
  }
};

void exportDialog(Panel& panel);

}  // namespace fp
