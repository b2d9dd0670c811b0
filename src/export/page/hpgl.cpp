#include "export/page/hpgl.h"

#include <fmt/core.h>

#include <utility>

#include "export/vectors.h"

namespace fp {
namespace {

constexpr double kHpglUnitsPerMm = 40;
constexpr double kHpglReach = 32'767 / kHpglUnitsPerMm;
// Some cutters have little room for one instruction.
constexpr std::size_t kPointsPerInstruction = 16;
constexpr double kHpglBufferBytes = 1024;

}  // namespace

HpglWriter::HpglWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun)
    : out_(out),
      machine_(machine),
      fromPage_(Frame::scaling(kHpglUnitsPerMm) * machine.fromPage(scene.size)),
      down_(dryRun ? "PU" : "PD") {
  out_ << "IN;\n";
}

void HpglWriter::takePen(const PageGroup& group) {
  const int slot = machine_.slotOf(group.number);
  if (std::exchange(hasPen_, true)) out_ << "PU;";
  if (!group.onlyInk) {
    // HP-GL/2's colour and width of a pen. An older plotter passes over them, and IM keeps its error light off. They
    // hold no letters, which it would take for commands.
    const Colour colour = group.colour.value_or(Colour{});
    out_ << fmt::format("IM0;PC{},{},{},{};PW", slot, colour.red, colour.green, colour.blue);
    out_.fixed(group.pen, 3) << fmt::format(",{};IM;", slot);
  }
  out_ << fmt::format("SP{};\n", slot);
}

void HpglWriter::lowerAt(Vec p) {
  out_ << "PU";
  write(at_ = place(p));
  count_ = 0;
}

void HpglWriter::drawTo(Vec p) {
  p = place(p);
  if (std::exchange(at_, p) == p) return;
  if (count_++ % kPointsPerInstruction == 0) {
    out_ << ";\n" << down_;
  } else {
    out_ << ",";
  }
  write(p);
}

void HpglWriter::lift() {
  if (count_ == 0) {
    out_ << ";\n" << down_;
    write(at_);
  }
  out_ << ";\n";
}

Vec HpglWriter::place(Vec p) const {
  p = fromPage_(p);
  return {std::round(p.x), std::round(p.y)};
}

namespace {

Result<Message> writeHpgl(const VectorJob& job, TextWriter& text) {
  return job.run(HpglWriter(text, job.scene, job.options.machine, job.dryRun()));
}

Result<> checkHpglRange(const Machine& machine, Vec size, const Box& ink) {
  const auto reaches = [&](Origin origin) {
    Machine moved = machine;
    moved.origin = origin;
    return Box::around({{}, kHpglReach}).contains(ink.mapped(moved.fromPage(size)));
  };
  if (ink.empty() || reaches(machine.origin)) return {};
  return fail("HPGL reaches only {:.0f} mm from its origin, and this drawing goes further."_t(kHpglReach),
              reaches(Origin::centre) ? "Put the origin at the centre, or choose a smaller page."_t
                                      : "Choose a smaller page, or another format."_t);
}

Message adviseOnSlots(const Machine& machine, const PlotMeasures& measures) {
  const std::vector<PageGroup>& pens = measures.pens;
  if (pens.empty() || pens.back().number == 1) return {};
  if (machine.slots == 0 && pens.back().number > 8)
    return "The file asks for {} pens; few plotters hold more than 8. Give the machine's number of slots."_t(
        pens.back().number);
  Message slots;
  for (const PageGroup& pen : pens)
    slots = joined(slots,
                   "Slot {}: {}, {} mm."_t(machine.slotOf(pen.number), pen.colour.value_or(Colour{}).hex(), pen.pen));
  return slots;
}

Pace hpglPace(const Machine& machine, Vec size) {
  if (machine.baud == 0) return {};
  // With a start bit and a stop bit.
  const double byteSeconds = 10.0 / machine.baud;
  const auto send = [byteSeconds, fromPage = Frame::scaling(kHpglUnitsPerMm) * machine.fromPage(size),
                     last = Vec{}](Vec p) mutable {
    p = {std::round(fromPage(p).x), std::round(fromPage(p).y)};
    if (std::exchange(last, p) == p) return 0.0;
    // Two numbers, each with its comma, and a share of the instruction's own letters.
    double bytes = 3.0 / kPointsPerInstruction;
    for (const double value : {p.x, p.y}) {
      bytes += value < 0 ? 3 : 2;
      for (auto rest = static_cast<std::int64_t>(std::abs(value)); rest >= 10; rest /= 10) ++bytes;
    }
    return bytes * byteSeconds;
  };
  return {.sendSeconds = send, .bufferSeconds = kHpglBufferBytes * byteSeconds};
}

}  // namespace

constinit const Format kHpglFormat{.name = "hpgl",
                                   .otherExtensions = {"plt", "hpg"},
                                   .mediaType = "application/octet-stream",
                                   .label = "HPGL"_t,
                                   .note = "For HP plotters and for cutters."_t,
                                   .holds = Format::Holds::commands};
constinit const FormatWriter kHpglWriter{
    .write = asVectors<writeHpgl>, .checkReach = checkHpglRange, .adviseOn = adviseOnSlots, .paceOf = hpglPace};

}  // namespace fp
