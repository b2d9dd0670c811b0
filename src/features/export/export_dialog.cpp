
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

enum class ExportTab : std::uint8_t { plot, machine, gcode, setUp };

struct ExportTabs {
  ExportTab chosen = ExportTab::plot;
};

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
  const Box page{{}, planOf(panel.state(), options).plan.size};
  const auto shown = [page](const Box& room) { return fitInto(page, room.grown(-10)); };
  Control& picture = panel.add(Control::Kind::picture).called("What the export will show"_t).sized(0, height);
  const bool planned = planOf(panel.state(), options).plans > 0;
  picture.draw = [=, tile = exportTile(panel.state(), options)](Sketch& sketch, const Box& room) {
    sketch.box(room, Shade::sunken, 6, 0);
    if (planned) sketch.picture(page.mapped(shown(room)), tile, 5);
    sketch.box(page.mapped(shown(room)), Shade::border, 5, 1);
  };
  pickPlotStart(picture, panel.state(), shown);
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
  figure("Pens"_t, shown.pens.empty() ? verbatim("–") : readableCount(static_cast<double>(shown.pens.size())));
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
  if (exporting.startsPartWay()) {
    panel.text("Press the picture where the plot should start."_t, Font::small, Align::centre).inked(Shade::accent);
  } else {
    panel.text(
        plan.segments > 0 && options.sheet == Sheet::drawing ? counted(size, readableCount(plan.segments)) : size,
        Font::small, Align::centre);
  }
  const ExportPreview* preview = exporting.preview.get();
  if (exporting.measured())
    plotMeasures(panel, preview,
                 preview != nullptr && preview->job == exporting.job && exporting.asked == known.subject);
  if (preview != nullptr) exportWarning(panel, verbatim(preview->warning));
  Message notice = preview != nullptr ? verbatim(preview->notice) : plan.notice;
  if (notice.text().empty()) notice = {};
  if (options.forMachine() && panel.state().of<ExportTabs>().chosen != ExportTab::setUp)
    notice = joined(notice, "See Set-up before you plot."_t);
  panel.paragraph(notice).inked(Shade::text);
}

// Returns the one that is open.
ExportTab exportTabs(Panel& panel, const ExportOptions& options) {
  struct Row {
    ExportTab tab;
    const char* name;
    Phrase label;
  };
  std::vector<Row> rows{{ExportTab::plot, "plot", "Plot"_t}, {ExportTab::machine, "machine", "Machine"_t}};
  if (options.format->penCommands) rows.push_back({ExportTab::gcode, "gcode", "Code"_t});
  if (options.forMachine()) rows.push_back({ExportTab::setUp, "set-up", "Set-up"_t});
  ExportTab open = panel.state().of<ExportTabs>().chosen;
  if (std::ranges::count(rows, open, &Row::tab) == 0) open = ExportTab::plot;
  Panel tabs = panel.row(0, 0);
  tabs.holder().called("Plotter settings"_t).set = Control::Set::tabs;
  for (const Row& row : rows) {
    tabs.add(Control::Kind::tab, optionName("export.tab", row.name), row.label).chosen(row.tab == open).act =
        [tab = row.tab](const Use& use) {
          use.state().of<ExportTabs>().chosen = tab;
          return Result<>();
        };
  }
  return open;
}

// Other formats, and an SVG with fills, paint their paper in any case.
void svgPaperRows(Panel& panel, const ExportOptions& options) {
  const Colour paper = panel.state().drawing().page.paper;
  if (options.transparent || paper == Colour::rgb(0xffffff) || planOf(panel.state(), options).filled) return;
  panel.setting("export.paper-rectangle");
  if (paper.luma() < 0.5 && !options.paperRectangle)
    panel.paragraph("Without the rectangle, some programs show this light ink on white."_t).inked(Shade::text);
}

void exportRows(Panel& panel, const ExportOptions& options) {
  const Format& format = *options.format;
  if (format.vectors() && !options.forMachine()) panel.setting("export.plotter");
  const ExportTab tab = options.forPlotter() ? exportTabs(panel, options) : ExportTab::plot;
  if (tab == ExportTab::machine) return machineRows(panel, format);
  if (tab == ExportTab::gcode) return gcodeRows(panel);
  if (tab == ExportTab::setUp) return setUpRows(panel, options);
  panel.setting("export.area");
  if (options.forPlotter()) {
    for (const char* key :
         {"export.sheet", "export.pens", "export.ink-limit", "export.split", "export.margin-lifts", "export.retrace"})
      panel.setting(key);
    plotStartRows(panel);
  }
  if (format.holds == Format::Holds::pixels) panel.setting("export.dpi");
  if (!options.forPlotter() && format.hasPaper()) panel.setting("export.transparent");
  if (!options.forPlotter() && &format == &kSvgFormat) svgPaperRows(panel, options);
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
    const double spare = state.screen.size.y - (state.of<ExportState>().startsPartWay() ? 400 : 560);
    exportPicture(panel, options, std::clamp(spare, 110.0, state.of<ExportState>().startsPartWay() ? 360.0 : 260.0));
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
