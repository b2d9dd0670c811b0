#include <fmt/core.h>

#include "doc/picture.h"
#include "geom/words.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

constexpr ImU32 kExportWarning = packed(Colour::rgb(0xb3261e));
// Side by side, the dialog keeps one height, so that its buttons stay where they are.
constexpr double kExportBodyHeight = 440;
constexpr double kExportPreviewWidth = 380;

struct ExportDialogMemory {
  std::optional<std::pair<int, ExportOptions>> subject;
  ExportPlan plan;
  int plans = 0;
  bool machineTab = false;
};

// Makes the window's rows run between two places, for as long as it lives.
class NarrowedRows {
 public:
  NarrowedRows(float left, float right)
      : window_(*ImGui::GetCurrentWindow()),
        indent_(left - window_.DC.CursorPos.x),
        right_(std::exchange(window_.ContentRegionRect.Max.x, right)) {
    if (indent_ != 0) ImGui::Indent(indent_);
  }
  NarrowedRows(const NarrowedRows&) = delete;
  NarrowedRows& operator=(const NarrowedRows&) = delete;
  ~NarrowedRows() {
    if (indent_ != 0) ImGui::Unindent(indent_);
    window_.ContentRegionRect.Max.x = right_;
  }

 private:
  ImGuiWindow& window_;
  float indent_;
  float right_;
};

Image onChequers(const Image& image, int square) {
  Image board(image.width, image.height, Colour::rgb(0xffffff));
  for (int y = 0; y < image.height; ++y)
    for (int x = 0; x < image.width; ++x)
      if ((x / square + y / square) % 2 == 0) std::fill_n(board.at(x, y), 3, 0xe8);
  layOver(board, image);
  return board;
}

void exportPicture(Context& ui, const ExportDialogMemory& memory, const ExportOptions& options, double height) {
  const State& state = ui.state();
  const ImRect room = takeRow(ui.px(height));
  canvas().AddRectFilled(room.Min, room.Max, kSunken, ui.px(6));
  const Vec size = memory.plan.size;
  const double scale = std::min((room.GetWidth() - ui.px(20)) / size.x, (room.GetHeight() - ui.px(20)) / size.y);
  const ImVec2 half = ImFloor(ImVec2(static_cast<float>(size.x * scale / 2), static_cast<float>(size.y * scale / 2)));
  const ExportPreview* preview = state.exporting.preview.get();
  Tile tile;
  if (preview != nullptr && preview->picture.width > 0 && (options.forPlotter() || options.format == Format::csv)) {
    tile = {fmt::format("plot {}", preview->serial), [preview](int columns, int rows) {
              const Image& plot = preview->picture;
              return shrunk(plot, std::min(columns, plot.width), std::min(rows, plot.height));
            }};
  } else {
    tile = {fmt::format("export {}", memory.plans), [&](int columns, int rows) {
              const Target target = inPixels(exportTarget(state.drawing().page, options), columns, rows);
              const Image image = picturePart(state.drawing(), target, target.box, !options.transparent);
              return options.transparent ? onChequers(image, static_cast<int>(ui.px(8))) : image;
            }};
  }
  drawTile(ui, {ImFloor(room.GetCenter()) - half, ImFloor(room.GetCenter()) + half}, tile, false);
}

void plotMeasures(Context& ui, const ExportPreview* preview, bool fresh) {
  const ImRect values = takeRow(ui.px(18));
  const ImRect labels = takeRow(ui.px(12));
  std::array<std::string, 4> figures{"…", "…", "…", "…"};
  if (preview != nullptr) {
    figures = {readableLength(preview->length), readableCount(preview->lifts), readableDuration(preview->seconds),
               preview->pens.empty() ? "–" : readableCount(static_cast<double>(preview->pens.size()))};
  }
  const auto captions = names("Line", "Pen lifts", "Estimated time", "Pens");
  for (std::size_t i = 0; i < figures.size(); ++i) {
    write(ui.fonts.bold, column(values, i, 4, 0), figures[i], fresh ? kText : kDisabled, Align::centre);
    write(ui.fonts.small, column(labels, i, 4, 0), captions[i], kMuted, Align::centre);
  }
  if (fresh) ui.name("export.measures", values);
}

void exportWarning(Context& ui, std::string_view text) {
  if (text.empty()) return;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  paragraph(ui, text, kExportWarning);
  ui.name("export.warning", {corner, ImGui::GetItemRectMax()});
}

void exportSummary(Context& ui, const ExportDialogMemory& memory, const ExportOptions& options) {
  const ExportState& exporting = ui.state().exporting;
  const ExportPlan& plan = memory.plan;
  const auto pixels = pngSize(plan.size, options.dpi);
  std::string size = fmt::format("{} × {} mm", shortNumber(plan.size.x), shortNumber(plan.size.y));
  if (options.format == Format::png) {
    if (pixels) size += fmt::format("  ·  {} × {} pixels", (*pixels)[0], (*pixels)[1]);
  } else if (plan.segments > 0 && options.sheet == Sheet::drawing) {
    size += fmt::format("  ·  {}{} segments", options.view ? "about " : "", readableCount(plan.segments));
  }
  write(ui.fonts.small, takeRow(ui.px(16)), size, kMuted, Align::centre);

  if (options.format == Format::png) {
    if (!pixels) exportWarning(ui, pixels.error().text());
    return;
  }
  const ExportPreview* preview = exporting.preview.get();
  if (exporting.measured())
    plotMeasures(ui, preview,
                 preview != nullptr && preview->serial == exporting.serial && exporting.asked == memory.subject);
  takeRow(ui.px(1));
  if (preview != nullptr) exportWarning(ui, preview->warning);
  paragraph(ui, preview != nullptr ? preview->notice : plan.notice, kText);
}

void numberRow(Context& ui, std::string_view key, std::string_view label, std::string_view unit) {
  ImRect row = labelledRow(ui, label);
  numberField(ui, key, label, cutLeft(row, ui.px(70)), {});
  cutLeft(row, ui.px(8));
  write(ui.fonts.small, row, unit, kMuted);
}

void machineList(Context& ui, const MachineProfile* now) {
  const auto entry = [&](const MachineProfile& profile, ImRect row) {
    const Look look = &profile == now ? Look::selected : Look::plain;
    if (button(ui, "export.machine=" + profile.name, row, {.tooltip = std::string(profile.note), .look = look})) {
      ui.set("export.machine", profile.name);
      ImGui::CloseCurrentPopup();
    }
    cutLeft(row, ui.px(8));
    write(ui.fonts.regular, row, profile.name, &profile == now ? kAccent : kText);
  };
  for (const MachineProfile& profile : builtInMachines()) entry(profile, takeRow(ui.row()));
  if (!ui.state().exporting.savedMachines.empty()) rule(ui);
  for (const MachineProfile& profile : ui.state().exporting.savedMachines) {
    ImRect row = takeRow(ui.row());
    if (button(ui, "export.delete-machine=" + profile.name, cutRight(row, buttonWidth(ui, {})),
               {.icon = icons::kTrash, .tooltip = "Delete this machine"}))
      ui.run("export.delete-machine", {{"name", profile.name}});
    entry(profile, row);
  }
}

void machineProfileRow(Context& ui) {
  const MachineProfile* now = ui.state().exporting.profile();
  const ImRect whole = labelledRow(ui, "Profile");
  ImRect row = whole;
  commandButton(ui, "export.download-machine", cutRight(row, buttonWidth(ui, {})),
                {.icon = icons::kDownload, .tooltip = "Download it, for the command line or another browser"});
  if (button(ui, "export.save-machine", cutRight(row, buttonWidth(ui, {})),
             {.icon = icons::kSave, .tooltip = "Save these settings under a name"}))
    ui.editText({{"command", std::string("export.save-machine")}}, "A name for this machine", "", whole);
  cutRight(row, ui.px(4));
  if (button(ui, "export.machine", row, {.look = Look::outlined})) ImGui::OpenPopup("machines");
  ImRect inside = row;
  write(ui.fonts.icons, cutRight(inside, ui.px(24)), icons::kChevronDown, kMuted);
  cutLeft(inside, ui.px(8));
  write(ui.fonts.regular, inside, now != nullptr ? now->name : "Not saved", now != nullptr ? kText : kMuted);
  if (!beginPopup(ui, "machines", row, 220, 6)) return;
  machineList(ui, now);
  ImGui::EndPopup();
}

void machineRows(Context& ui, Format format) {
  machineProfileRow(ui);
  textRow(ui, "export.bed", "Bed, mm", {});
  choice(ui, "export.origin", "Origin",
         {{"bottom-left", "Bottom left"}, {"top-left", "Top left", "Y is then negative"}, {"centre", "Centre"}});
  toggle(ui, "export.landscape", "Landscape", "Lays the page's long side along X");
  numberRow(ui, "export.feed", "Feed", "mm/min, with the pen down");
  numberRow(ui, "export.travel", "Travel", "mm/min, with the pen up");
  numberRow(ui, "export.acceleration", "Accel.", "mm/s², for the estimate");
  numberRow(ui, "export.pen-delay", "Pen delay", "seconds after up or down");
  if (format != Format::gcode) return;
  textRow(ui, "export.pen-up", "Pen up", {});
  textRow(ui, "export.pen-down", "Pen down", {});
  choice(ui, "export.dialect", "Dialect", {{"grbl", "Grbl"}, {"marlin", "Marlin"}});
}

void plotRows(Context& ui) {
  choice(ui, "export.sheet", "Plot",
         {{"drawing", "Drawing"},
          {"dry-run", "Dry run", "The rectangle round the drawing, to check where it will lie"},
          {"calibration", "Calibration", "Patches of lines, from which to read the pen's true width"}});
  slider(ui, "export.pens", {"Pens", {}, 1, 16, 1, false, "The most pens; near colours share one"});
  slider(ui, "export.ink-limit", {"Ink limit", "×", 0.5, 6, 0.1, false, "The most coats of ink on one spot"});
  numberRow(ui, "export.split", "Fresh pen", "metres apart; 0 for never");
  toggle(ui, "export.margin-lifts", "Lift the pen at the margin", "Instead of drawing along it to keep one line");
  toggle(ui, "export.retrace", "Retrace instead of lifting", "Where a line runs over itself, draw it twice");
}

std::string_view formatNote(Format format) {
  switch (format) {
    case Format::svg:
      return "True size, for drawing programs. Plain lines go to a plotter as they are.";
    case Format::pdf:
      return "True size, for print shops and drawing programs.";
    case Format::eps:
      return "PostScript at true size, for figures in papers.";
    case Format::png:
      return "Pixels, with the size for printing stored in the file.";
    case Format::csv:
      return "The lines' vertices, in millimetres from the top left.";
    default:
      return {};
  }
}

void exportTabs(Context& ui, bool& machineTab) {
  const ImRect row = takeRow(ui.row());
  for (const bool machine : {false, true}) {
    const ImRect cell = column(row, machine ? 1 : 0, 2, 0);
    const Hit hit = press(ui, machine ? "export.tab=machine" : "export.tab=plot", cell);
    if (hit.clicked) machineTab = machine;
    const bool on = machine == machineTab;
    const ImU32 idle = hit.hovered ? kText : kMuted;
    write(ui.fonts.bold, cell, machine ? "Machine" : "Plot", on ? kAccent : idle, Align::centre);
    canvas().AddRectFilled({cell.Min.x, cell.Max.y - ui.px(on ? 2 : 1)}, cell.Max, on ? kAccent : kBorder);
  }
}

void exportRows(Context& ui, const ExportOptions& options, bool& machineTab) {
  const Format format = options.format;
  const bool png = format == Format::png;
  if (!png && !options.forMachine() && format != Format::json)
    toggle(ui, "export.plotter", "For a plotter", "A layer for each pen, fills as outlines, and no hidden lines");
  if (options.forPlotter()) exportTabs(ui, machineTab);
  if (options.forPlotter() && machineTab) {
    machineRows(ui, format);
    return;
  }
  choice(ui, "export.area", "Area", {{"page", "The page"}, {"view", "This view"}});
  if (options.forPlotter()) plotRows(ui);
  if (png) slider(ui, "export.dpi", {"Resolution", " dpi", 50, 1200, 25, true});
  if (!options.forPlotter() && format != Format::csv)
    toggle(ui, "export.transparent", "Transparent", "Leaves out the paper's colour");
  if (png || format == Format::svg)
    toggle(ui, "export.embed", "Embed the drawing", "The file then opens here again, with all its layers and photos");
  if (options.forPlotter()) return;
  takeRow(ui.px(2));
  paragraph(ui, formatNote(format));
}

void exportButtons(Context& ui) {
  ImRect row = takeRow(std::max(ui.row(), ui.px(34)));
  commandButton(ui, "file.print", cutLeft(row, ui.px(100)),
                {.icon = icons::kPrinter, .label = "Print", .tooltip = "At true size", .look = Look::outlined});
  cutLeft(row, ui.px(8));
  commandButton(ui, "file.download-export", row, {.icon = icons::kDownload, .label = "Export", .look = Look::primary});
}

}  // namespace

void exportDialog(Context& ui) {
  const State& state = ui.state();
  const ExportOptions options = state.exporting.chosen(state.view());
  auto& memory = ui.kept<ExportDialogMemory>();
  if (const std::pair subject{state.revision, options}; memory.subject != subject) {
    memory.subject = subject;
    memory.plan = planExport(state.drawing(), options);
    ++memory.plans;
  }

  choice(ui, "export.format", {},
         {{"svg", "SVG"},
          {"pdf", "PDF"},
          {"eps", "EPS"},
          {"png", "PNG"},
          {"gcode", "G-code", "For Grbl and Marlin plotters"},
          {"hpgl", "HPGL", "For HP plotters and for cutters"},
          {"csv", "CSV"}});
  const ImRect body = takeRow(ui.px(1));
  if (body.GetWidth() < ui.px(660)) {
    exportPicture(ui, memory, options, std::clamp(state.screen.size.y - 560, 110.0, 260.0));
    exportSummary(ui, memory, options);
    exportButtons(ui);
    exportRows(ui, options, memory.machineTab);
    return;
  }

  const float top = ImGui::GetCursorPosY();
  const double height = std::clamp(state.screen.size.y - 150, 260.0, kExportBodyHeight);
  {
    const NarrowedRows left(body.Min.x, body.Min.x + ui.px(kExportPreviewWidth));
    exportPicture(ui, memory, options, height - 150);
    exportSummary(ui, memory, options);
  }
  ImGui::SetCursorPosY(top);
  const NarrowedRows right(body.Min.x + ui.px(kExportPreviewWidth + 24), body.Max.x);
  exportRows(ui, options, memory.machineTab);
  ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), top + ui.px(height - 34)));
  exportButtons(ui);
}

}  // namespace fp::ui
