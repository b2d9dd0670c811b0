#include "export/page/gcode.h"

#include <fmt/core.h>

#include <utility>

#include "base/words.h"
#include "export/vectors.h"
#include "plot/gcode_text.h"
#include "plot/set_up.h"

namespace fp {
namespace {

// What Marlin's M0 shows, which it also searches for commands: a number after P or S ends the pause, and old versions
// act on any G with a number, and end the line at # or a colon.
std::string displayText(std::string_view text) {
  std::string shown;
  char last = ' ';  // That was not a space.
  for (char c : lowerCase(text)) {
    if ((static_cast<unsigned char>(c) & 0xC0U) == 0x80) continue;
    const bool digit = c >= '0' && c <= '9';
    if (!digit && c != ' ' && (c < 'a' || c > 'z')) c = '_';
    if (digit && (last == 'p' || last == 's')) shown += '_';
    shown += c;
    if (c != ' ') last = c;
  }
  return shown;
}

}  // namespace

GcodeWriter::GcodeWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun)
    : out_(out),
      machine_(machine),
      fromPage_(machine.fromPage(scene.size)),
      dryRun_(dryRun),
      marlin_(machine.dialect == Dialect::marlin),
      poweredUp_(!marlin_ && powersSpindle(machine.penUp)) {
  constexpr std::string_view kModes = "G21|G90";
  write(kModes);
  if (!scene.title.empty()) comment("Title: " + scene.title);
  if (!scene.author.empty()) comment("Author: " + scene.author);
  const Vec size = scene.box().mapped(fromPage_).size();
  comment(fmt::format("FlowPaint: page {:.1f} x {:.1f} mm, origin {}", size.x, size.y, nameOf(machine.origin)));
  for (const Message& step : setUpSteps(machine)) advise(step);
  write(machine.startCode);
  if (hasCommand(machine.startCode, 'G', 20) || hasCommand(machine.startCode, 'G', 91)) write(kModes);
  if (const Message crash = crashWarning(machine); !crash.empty()) {
    // Nobody sees a comment on a printer's card.
    advise(crash);
    out_ << "M0 Pen may hit the bed\n";
  }
  movePen(machine.penUp);
}

void GcodeWriter::takePen(const PageGroup& group) {
  if (dryRun_) {
    comment("Dry run: the pen stays up");
    return;
  }
  if (++pens_ > 1) travelTo({});
  if (pens_ == 2) advise(penChangeStep(machine_));
  comment(
      fmt::format("Pen {}: {}, {} mm, {}", group.number, group.colour.value_or(Colour{}).hex(), group.pen, group.name));
  if (pens_ > 1) changePen(group);
}

void GcodeWriter::changePen(const PageGroup& group) {
  if (!marlin_) return write("M0");
  // Motors that have timed out lose their place.
  if (pens_ == 2) write("M84 S0");
  const std::string name = displayText(group.name).substr(0, 40);
  out_ << fmt::format("M0 Pen {} {}\n", group.number,
                      displayText(name + " " + group.colour.value_or(Colour{}).hex().substr(1)));
}

void GcodeWriter::park() {
  travelTo({});
  // Marlin's usual timeout.
  if (marlin_ && pens_ > 1) write("M84 S120");
  write(machine_.endCode);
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
  // In its laser mode, Grbl turns the output off for a G0.
  ((out_ << (poweredUp_ ? "G1 X" : "G0 X")).fixed(p.x, 3) << " Y").fixed(p.y, 3);
  // Grbl's G0 goes at its own top speed; Marlin's would go on at the last feed.
  if (marlin_ || poweredUp_) (out_ << " F").fixed(machine_.travel, 1);
  out_ << "\n";
}

void GcodeWriter::movePen(std::string_view code) {
  // Marlin moves a servo as soon as it reads the command, ahead of the moves in its queue.
  if (marlin_ && code.find('M') != std::string_view::npos) out_ << "M400\n";
  // In its laser mode, Grbl leaves the output off until it is in G1, which would be after the wait.
  if (!marlin_ && powersSpindle(code)) (out_ << "G1 F").fixed(machine_.feed, 1) << "\n";
  write(code);
  if (machine_.penDelay > 0) (out_ << "G4 P").fixed(machine_.penDelay * (marlin_ ? 1000 : 1), marlin_ ? 0 : 3) << "\n";
}

void GcodeWriter::write(std::string_view code) {
  for (const std::string_view line : gcodeLines(code)) out_ << line << "\n";
}

// As comments, broken between words.
void GcodeWriter::advise(const Message& step) {
  constexpr std::size_t kRoom = kLongestGcodeLine - 2;
  const std::string text = step.text();
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = rest.size() <= kRoom ? rest.size() : std::min(rest.rfind(' ', kRoom), kRoom);
    comment(rest.substr(0, end));
    rest.remove_prefix(std::min(rest.size(), end + 1));
  }
}

void GcodeWriter::comment(std::string_view text) {
  std::string line = "; ";
  for (const char c : text) {
    if ((static_cast<unsigned char>(c) & 0xC0U) == 0x80) continue;
    // Senders give brackets, per cent signs, stars and backslashes meanings of their own.
    line += isCalmCharacter(c) && std::string_view("()[]%*\\").find(c) == std::string_view::npos ? c : '_';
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

// A printer is the one machine that is not zeroed by hand as a matter of course.
Message adviseOnGcode(const Machine& machine, const PlotMeasures& /*measures*/) {
  return machine.dialect == Dialect::marlin && crashWarning(machine).empty() ? heightStep(machine) : Message();
}

Pace gcodePace(const Machine& machine, Vec /*size*/) {
  const std::optional<ZMove> up = zMoveOf(machine.penUp);
  const std::optional<ZMove> down = zMoveOf(machine.penDown);
  if (!up || !down) return {};
  const auto seconds = [&](const ZMove& move) {
    const bool atTop = move.rapid && machine.dialect == Dialect::grbl;
    const double speed = atTop ? machine.zSpeed : std::min(machine.zSpeed, move.feed.value_or(machine.feed));
    return moveSeconds(std::abs(up->z - down->z), speed, machine.acceleration);
  };
  return {.penSeconds = seconds(*up) + seconds(*down)};
}

}  // namespace

constinit const Format kGcodeFormat{.name = "gcode",
                                    .otherExtensions = {"nc", "ngc"},
                                    .mediaType = "application/octet-stream",
                                    .label = "G-code"_t,
                                    .note = "For Grbl and Marlin plotters."_t,
                                    .holds = Format::Holds::commands,
                                    .penCommands = true};
constinit const FormatWriter kGcodeWriter{
    .write = asVectors<writeGcode>, .adviseOn = adviseOnGcode, .warnOf = crashWarning, .paceOf = gcodePace};

}  // namespace fp
