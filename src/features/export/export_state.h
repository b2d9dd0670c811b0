#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "editor/controls/panel.h"
#include "editor/controls/panes.h"
#include "editor/tables/protocol.h"
#include "export/export.h"
#include "export/plan.h"
#include "features/export/export_area.h"

namespace fp {

// What a worker found out about an export, for the dialog.
struct ExportPreview {
  int job = 0;  // The one that made it.
  double length = 0;
  double lifts = 0;
  double seconds = 0;
  std::vector<PageGroup> pens;
  std::string notice;
  std::string warning;
  Image picture;  // Empty unless the export is a plot.
  Milestones milestones;
};

struct ExportState {
  ExportOptions options;  // Without a view, and with choices that the format may have no use for.
  ExportArea area = ExportArea::page;
  std::vector<MachineProfile> savedMachines;
  bool pickingStart = false;

  // What the latest preview was asked for: the drawing's revision, and the options.
  std::optional<std::pair<int, ExportOptions>> asked;
  int job = 0;
  std::shared_ptr<const ExportPreview> preview;  // It is out of date unless that job made it.

  // The options that count, given what is on the screen.
  [[nodiscard]] ExportOptions chosen(const View& view) const {
    ExportOptions result = options;
    if (area == ExportArea::view) result.view = view;
    if (!result.forPlotter()) result.sheet = Sheet::drawing;
    if (!result.forPlotter() || result.sheet != Sheet::drawing) result.startAt = 0;
    result.embed = result.embed && result.format->embeds;
    return result;
  }
  // Whether the dialog offers the plot's start. Otherwise a stray touch on the preview would cut a plot short.
  [[nodiscard]] bool startsPartWay() const {
    return options.forPlotter() && options.sheet == Sheet::drawing && (pickingStart || options.startAt > 0);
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

// The dialog's tabs for a plotter, after the first.
void machineRows(Panel& panel, const Format& format);
void gcodeRows(Panel& panel);
void setUpRows(Panel& panel, const ExportOptions& options);

// Where a plot starts: its rows, and its mark on the preview of a page of this size, which `shown` places in its box.
void plotStartRows(Panel& panel);
void pickPlotStart(Control& picture, const State& state, const std::function<Frame(const Box&)>& shown);

// Starts on a preview whenever the open dialog's export changes.
void watchExport(State& state);

// What the dialog says of the file. That of a large drawing is a few frames behind, but for its size.
struct KnownPlan {
  std::optional<std::pair<int, ExportOptions>> subject;
  ExportPlan plan;
  int plans = 0;
  bool filled = false;
  std::optional<Slices> slices;  // While it is behind.
};
const KnownPlan& planOf(const State& state, const ExportOptions& options);
// Works on at one that is behind. Returns whether it still is.
bool advancePlan(const State& state);
// Has the status line's length measured, where it is not simply that of the line as painted.
void watchLineLength(State& state);
// The worker's side of both. With `picture`, it outputs the preview's pixels and milestones.
Result<nlohmann::json> previewReply(const Drawing& drawing, const ExportOptions& options, const Call& call);

inline constexpr std::string_view kEstimateJob = "estimate";
inline constexpr std::string_view kLineLengthJob = "lineLength";

inline bool inExportDialog(const State& state) { return state.dialog() != nullptr && state.dialog()->name == "export"; }

}  // namespace fp
