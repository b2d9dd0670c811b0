#include "export/page/gcode.h"

#include <fmt/core.h>

#include <utility>

#include "export/vectors.h"

namespace fp {
namespace {

// Grbl's buffer holds 80 characters, with the line's end.
constexpr std::size_t kLongestGcodeLine = 76;

// Grbl acts at once on the others, even in a comment.
bool isCalmCharacter(char c) { return c >= ' ' && c < '~' && c != '!' && c != '?'; }

std::vector<std::string_view> gcodeLines(std::string_view commands) {
  std::vector<std::string_view> lines;
  while (!commands.empty()) {
    std::string_view line = commands.substr(0, commands.find('|'));
    commands.remove_prefix(std::min(commands.size(), line.size() + 1));
    while (line.starts_with(' ')) line.remove_prefix(1);
    while (line.ends_with(' ')) line.remove_suffix(1);
    if (!line.empty()) lines.push_back(line);
  }
  return lines;
}

}  // namespace

bool isSafeGcode(std::string_view commands) {
  const std::vector<std::string_view> lines = gcodeLines(commands);
  return commands.size() <= 500 && !lines.empty() && std::ranges::all_of(commands, isCalmCharacter) &&
         std::ranges::all_of(lines, [](std::string_view line) { return line.size() <= kLongestGcodeLine; });
}

GcodeWriter::GcodeWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun)
    : out_(out), machine_(machine), fromPage_(machine.fromPage(scene.size)), dryRun_(dryRun) {
  out_ << "G21\nG90\n";
  movePen(machine_.penUp);
  if (!scene.title.empty()) comment("Title: " + scene.title);
  if (!scene.author.empty()) comment("Author: " + scene.author);
  const Vec size = scene.box().mapped(fromPage_).size();
  comment(fmt::format("FlowPaint: page {:.1f} x {:.1f} mm, origin {}", size.x, size.y, nameOf(machine.origin)));
}

void GcodeWriter::takePen(const PageGroup& group) {
  if (dryRun_) {
    comment("Dry run: the pen stays up");
    return;
  }
  if (hasPen_) park();
  comment(
      fmt::format("Pen {}: {}, {} mm, {}", group.number, group.colour.value_or(Colour{}).hex(), group.pen, group.name));
  if (std::exchange(hasPen_, true)) out_ << "M0\n";
}

void GcodeWriter::lowerAt(Vec p) {
  travelTo(place(p));
  if (!dryRun_) movePen(machine_.penDown);
  feedSet_ = false;
}

void GcodeWriter::drawTo(Vec p) {
  p = place(p);
  if (std::exchange(at_, p) == p) return;
  ((out_ << "G1 X").fixed(p.x, 3) << " Y").fixed(p.y, 3);
  if (!std::exchange(feedSet_, true)) (out_ << " F").fixed(machine_.feed, 1);
  out_ << "\n";
}

void GcodeWriter::lift() {
  if (!dryRun_) movePen(machine_.penUp);
}

void GcodeWriter::travelTo(Vec p) {
  at_ = p;
  ((out_ << "G0 X").fixed(p.x, 3) << " Y").fixed(p.y, 3);
  // Grbl travels at its own top speed; Marlin would go on at the last feed.
  if (machine_.dialect == Dialect::marlin) (out_ << " F").fixed(machine_.travel, 1);
  out_ << "\n";
}

void GcodeWriter::movePen(std::string_view commands) {
  const bool marlin = machine_.dialect == Dialect::marlin;
  // Marlin moves a servo as soon as it reads the command, ahead of the moves in its queue.
  if (marlin && commands.find('M') != std::string_view::npos) out_ << "M400\n";
  for (const std::string_view line : gcodeLines(commands)) out_ << line << "\n";
  if (machine_.penDelay > 0) (out_ << "G4 P").fixed(machine_.penDelay * (marlin ? 1000 : 1), marlin ? 0 : 3) << "\n";
}

void GcodeWriter::comment(std::string_view text) {
  std::string line = "; ";
  for (const char c : text) {
    if ((static_cast<unsigned char>(c) & 0xC0U) == 0x80) continue;
    // Senders give brackets, per cent signs and stars meanings of their own.
    line += isCalmCharacter(c) && std::string_view("()[]%*").find(c) == std::string_view::npos ? c : '_';
  }
  out_ << line.substr(0, kLongestGcodeLine) << "\n";
}

Vec GcodeWriter::place(Vec p) const {
  p = fromPage_(p) * 1000;
  return Vec{std::round(p.x), std::round(p.y)} / 1000;
}

namespace {

Result<Message> writeGcode(const VectorJob& job, TextWriter& text) {
  return job.run(GcodeWriter(text, job.scene, job.options.machine, job.dryRun()));
}

}  // namespace

constinit const Format kGcodeFormat{.name = "gcode",
                                    .otherExtensions = {"nc", "ngc"},
                                    .mediaType = "application/octet-stream",
                                    .label = "G-code"_t,
                                    .note = "For Grbl and Marlin plotters."_t,
                                    .holds = Format::Holds::commands,
                                    .penCommands = true};
constinit const FormatWriter kGcodeWriter{.write = asVectors<writeGcode>};

}  // namespace fp
