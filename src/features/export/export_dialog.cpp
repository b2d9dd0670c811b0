
#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "editor/controls/control.h"
#include "editor/controls/sketch.h"
#include "export/options.h"
#include "export/plan.h"
#include "features/export/export_state.h"

namespace fp {
namespace {

// Side by side, the dialog keeps one height, so that its buttons stay where they are.
constexpr double kExportBodyHeight = 440;

struct KnownPlan {
  std::optional<std::pair<int, ExportOptions>> subject;
  ExportPlan plan;
  int plans = 0;
};

struct ExportTabs {
  bool machine = false;
};

const KnownPlan& planOf(const State& state, const ExportOptions& options) {
  auto& known = state.memo<KnownPlan>();
  if (const std::pair subject{state.revision, options}; known.subject != subject)
    known = {subject, planExport(state.drawing(), options), known.plans + 1};
  return known;
}

Image onChequers(const Image& image, int square) {
  Image board(image.width, image.height, Colour::rgb(0xffffff));
  for (int y = 0; y < image.height; ++y)
    for (int x = 0; x < image.width; ++x)
      if ((x / square + y / square) % 2 == 0) std::fill_n(board.at(x, y), 3, 0xe8);
  layOver(board, image);
  return board;
}

Tile exportTile(const State& state, const ExportOptions& options) {
  const std::shared_ptr<const ExportPreview> preview = state.of<ExportState>().preview;
  if (preview && preview->picture.width > 0 && options.plots()) {
    return {fmt::format("plot {}", preview->job), [preview](int columns, int rows) {
              const Image& plot = preview->picture;
              return shrunk(plot, std::min(columns, plot.width), std::min(rows, plot.height));
            }};
  }
  return {fmt::format("export {}", planOf(state, options).plans), [&state, options = options](int columns, int rows) {
            const Target target = inPixels(exportTarget(state.drawing().page, options), columns, rows);
            const Image image = picturePart(state.drawing(), target, target.box, !options.transparent);
            return options.transparent ? onChequers(image, static_cast<int>(8 * state.screen.ratio) + 1) : image;
          }};
}

void exportPicture(Panel& panel, const ExportOptions& options, double height) {
  panel.add(Control::Kind::picture).called("What the export will show"_t).sized(0, height).draw =
      [tile = exportTile(panel.state(), options), size = planOf(panel.state(), options).plan.size](Sketch& sketch,
                                                                                                   const Box& room) {
        const Box shown = Box{{}, size}.mapped(fitInto({{}, size}, room.grown(-10)));
        sketch.box(room, Shade::sunken, 6, 0);
        sketch.picture(shown, tile, 5);
        sketch.box(shown, Shade::border, 5, 1);
      };
}

void plotMeasures(Panel& panel, const ExportPreview* preview, bool fresh) {
  const ExportPreview none;
  const ExportPreview& shown = preview != nullptr ? *preview : none;
  Panel row = panel.row(0, 0);
  if (fresh) row.holder().name = "export.measures";
  const auto figure = [&](Phrase caption, const Message& value) {
    Panel cell = row.column();
    cell.holder().gap = 0;
    cell.text(preview != nullptr ? value : verbatim("…"), Font::bold, Align::centre)
        .inked(fresh ? Shade::text : Shade::disabled);
    cell.text(caption, Font::small, Align::centre);
  };
  figure("Line"_t, readableLength(shown.length));
  figure("Pen lifts"_t, readableCount(shown.lifts));
  figure("Estimated time"_t, readableDuration(shown.seconds));
  figure("Pens"_t, shown.pens > 0 ? readableCount(shown.pens) : verbatim("–"));
}

void exportWarning(Panel& panel, const Message& words) {
  if (!words.empty()) panel.paragraph(words).inked(Shade::danger).name = "export.warning";
}

void exportSummary(Panel& panel, const ExportOptions& options) {
  const ExportState& exporting = panel.state().of<ExportState>();
  const KnownPlan& known = planOf(panel.state(), options);
  const ExportPlan& plan = known.plan;
  const Message size = "{} × {} mm"_t(shortened(plan.size.x), shortened(plan.size.y));
  if (options.format->holds == Format::Holds::pixels) {
    const auto pixels = pngSize(plan.size, options.dpi);
    panel.text(pixels ? "{} · {} × {} pixels"_t(size, (*pixels)[0], (*pixels)[1]) : size, Font::small, Align::centre);
    if (!pixels) exportWarning(panel, pixels.error().message());
    return;
  }
  const Phrase counted = options.view ? "{} · about {} segments"_t : "{} · {} segments"_t;
  panel.text(plan.segments > 0 && options.sheet == Sheet::drawing ? counted(size, readableCount(plan.segments)) : size,
             Font::small, Align::centre);
  const ExportPreview* preview = exporting.preview.get();
  if (exporting.measured())
    plotMeasures(panel, preview,
                 preview != nullptr && preview->job == exporting.job && exporting.asked == known.subject);
  if (preview != nullptr) exportWarning(panel, verbatim(preview->warning));
  panel.paragraph(preview != nullptr ? verbatim(preview->notice) : plan.notice).inked(Shade::text);
}

void machineList(Panel& list) {
  const std::vector<MachineProfile>& saved = list.state().of<ExportState>().savedMachines;
  for (const MachineProfile& profile : builtInMachines())
    list.option(Control::Kind::item, "export.machine", profile.name, verbatim(profile.name)).helps(profile.note);
  if (!saved.empty()) list.rule();
  for (const MachineProfile& profile : saved) {
    Panel row = list.row();
    row.option(Control::Kind::item, "export.machine", profile.name, verbatim(profile.name));
    row.icon(optionName("export.delete-machine", profile.name), icons::kTrash, "Delete {}"_t(profile.name))
        .runs("export.delete-machine", {{"name", profile.name}})
        .closes = false;
  }
}

void machineRows(Panel& panel, const Format& format) {
  const MachineProfile* now = panel.state().of<ExportState>().profile();
  const Message name = now != nullptr ? verbatim(now->name) : "Not saved"_t;
  Panel row = panel.labelled("Profile"_t);
  Control& opener = row.item("export.machine", name).called("Profile: {}"_t(name)).looks(Control::Look::outlined);
  opener.mark = icons::kChevronDown;
  if (std::optional<Panel> list = row.menu(opener, 220)) machineList(*list);
  row.prompt("export.save-machine", {}, icons::kSave, "A name for this machine"_t)
      .looks(Control::Look::plain)
      .helps("Save these settings under a name"_t)
      .fitted();
  row.command("export.download-machine", {}, icons::kDownload)
      .looks(Control::Look::plain)
      .helps("For the command line or another browser"_t)
      .fitted();
  for (const char* key : {"export.bed", "export.origin", "export.landscape", "export.feed", "export.travel",
                          "export.acceleration", "export.pen-delay"})
    panel.setting(key);
  if (!format.penCommands) {
    for (const char* key : {"export.offset-x", "export.offset-y"}) panel.setting(key);
    return;
  }
  for (const char* key : {"export.pen-up", "export.pen-down", "export.dialect"}) panel.setting(key);
}

void exportTabs(Panel& panel) {
  Panel tabs = panel.row(0, 0);
  tabs.holder().called("Plotter settings"_t).set = Control::Set::tabs;
  for (const bool machine : {false, true}) {
    tabs.add(Control::Kind::tab, machine ? "export.tab=machine" : "export.tab=plot", machine ? "Machine"_t : "Plot"_t)
        .chosen(machine == panel.state().of<ExportTabs>().machine)
        .act = [=](const Use& use) {
      use.state().of<ExportTabs>().machine = machine;
      return Result<>();
    };
  }
}

void exportRows(Panel& panel, const ExportOptions& options) {
  const Format& format = *options.format;
  if (format.vectors() && !options.forMachine()) panel.setting("export.plotter");
  if (options.forPlotter()) exportTabs(panel);
  if (options.forPlotter() && panel.state().of<ExportTabs>().machine) return machineRows(panel, format);
  panel.setting("export.area");
  if (options.forPlotter())
    for (const char* key :
         {"export.sheet", "export.pens", "export.ink-limit", "export.split", "export.margin-lifts", "export.retrace"})
      panel.setting(key);
  if (format.holds == Format::Holds::pixels) panel.setting("export.dpi");
  if (!options.forPlotter() && format.hasPaper()) panel.setting("export.transparent");
  if (options.forPress())
    for (const char* key : {"export.bleed", "export.crop-marks"}) panel.setting(key);
  if (format.embeds) panel.setting("export.embed");
  if (!options.forPlotter()) panel.paragraph(format.note);
}

// The formats that few need are in a menu, until one is chosen.
void formatRow(Panel& panel, const Format& chosen) {
  const auto rare = [](const Format* format) { return format == &kEpsFormat || format == &kCsvFormat; };
  Panel row = panel.row(0, 4);
  Panel usual = row.segments("The export's format"_t);
  for (const Format* format : formats())
    if (!format->label.empty() && (!rare(format) || format == &chosen))
      usual.option(Control::Kind::segment, "export.format", format->name, format->label).helps(format->note);
  Control& opener = row.icon("export.more-formats", icons::kEllipsis, "More formats"_t)
                        .sized(panel.rowHeight() + 6, panel.rowHeight());
  if (std::optional<Panel> list = row.menu(opener, 120))
    for (const Format* format : formats())
      if (rare(format))
        list->option(Control::Kind::item, "export.format", format->name, format->label).helps(format->note);
}

void exportButtons(Panel& panel) {
  Panel row = panel.row(0, 8);
  row.command("file.print", "Print"_t, icons::kPrinter).helps("At true size"_t).sized(100);
  row.mainCommand("file.download-export", "Export"_t, icons::kDownload);
}

}  // namespace

void exportDialog(Panel& panel) {
  const State& state = panel.state();
  const ExportOptions options = state.of<ExportState>().chosen(state.view());
  formatRow(panel, *options.format);
  panel.space(1);
  if (state.screen.size.x < 716) {
    exportPicture(panel, options, std::clamp(state.screen.size.y - 560, 110.0, 260.0));
    exportSummary(panel, options);
    exportButtons(panel);
    exportRows(panel, options);
    return;
  }
  const double height = std::clamp(state.screen.size.y - 150, 260.0, kExportBodyHeight);
  Panel sides = panel.row(height, 24);
  Panel left = sides.column(380);
  exportPicture(left, options, height - 150);
  exportSummary(left, options);
  Panel right = sides.column();
  exportRows(right, options);
  right.space();
  exportButtons(right);
}

}  // namespace fp
