#include "features/export/export_state.h"
#include "plot/gcode_text.h"
#include "plot/set_up.h"

namespace fp {
namespace {

constexpr std::size_t kMostListedPens = 8;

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

void listedPen(Panel& panel, const PageGroup& pen, const ExportOptions& options) {
  const Colour colour = pen.colour.value_or(Colour{});
  Panel row = panel.row(18, 8);
  Control& swatch = row.add(Control::Kind::picture).sized(18, 18);
  swatch.silent = true;
  swatch.draw = [=](Sketch& sketch, const Box& box) {
    sketch.box(box, colour, 4, 0);
    sketch.box(box, Shade::edge, 4, 1);
  };
  row.text(options.format->penCommands
               ? "Pen {}: {}, {} mm, {}"_t(pen.number, colour.hex(), pen.pen, pen.name)
               : "Slot {}: {}, {} mm, {}"_t(options.machine.slotOf(pen.number), colour.hex(), pen.pen, pen.name))
      .inked(Shade::text);
}

}  // namespace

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
  for (const char* key : {"export.bed", "export.origin", "export.offset-x", "export.offset-y", "export.landscape",
                          "export.feed", "export.travel", "export.acceleration"})
    panel.setting(key);
  if (&format == &kHpglFormat) {
    panel.setting("export.slots");
    panel.setting("export.baud");
  }
  if (!format.penCommands) panel.setting("export.pen-delay");
}

void gcodeRows(Panel& panel) {
  const Machine& machine = panel.state().of<ExportState>().options.machine;
  for (const char* key : {"export.dialect", "export.pen-up", "export.pen-down"}) panel.setting(key);
  if (zMoveOf(machine.penUp)) panel.setting("export.z-up");
  if (zMoveOf(machine.penDown)) {
    panel.setting("export.z-down");
    panel.setting("export.z-speed");
  }
  for (const char* key : {"export.pen-delay", "export.start-code", "export.end-code"}) panel.setting(key);
}

void setUpRows(Panel& panel, const ExportOptions& options) {
  const ExportPreview* preview = panel.state().of<ExportState>().preview.get();
  const std::span<const PageGroup> pens = preview != nullptr ? std::span(preview->pens) : std::span<const PageGroup>();
  std::vector<Message> steps{"Load the paper, and put each pen in its slot."_t};
  if (options.format->penCommands) {
    steps = setUpSteps(options.machine);
    if (pens.size() > 1) steps.push_back(penChangeStep(options.machine));
  }
  panel.space(1);
  for (std::size_t i = 0; i < steps.size(); ++i)
    panel.paragraph(steps.size() > 1 ? "{}. {}"_t(i + 1, steps[i]) : steps[i]).inked(Shade::text);
  if (options.sheet == Sheet::dryRun || pens.empty()) return;
  panel.rule();
  for (const PageGroup& pen : pens.first(std::min(pens.size(), kMostListedPens))) listedPen(panel, pen, options);
  if (pens.size() > kMostListedPens) panel.text("The file names {} more."_t(pens.size() - kMostListedPens));
}

}  // namespace fp
