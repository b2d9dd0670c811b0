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

}  // namespace

HpglWriter::HpglWriter(TextWriter& out, const Scene& scene, const Machine& machine, bool dryRun)
    : out_(out),
      fromPage_(Frame::scaling(kHpglUnitsPerMm) * machine.fromPage(scene.size)),
      down_(dryRun ? "PU" : "PD") {
  out_ << "IN;\n";
}

void HpglWriter::takePen(const PageGroup& group) {
  out_ << fmt::format("{}SP{};\n", group.number > 1 ? "PU;" : "", group.number);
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

Message remarkOnHpglPens(const PlotMeasures& measures) {
  const std::size_t pens = measures.pens.size();
  if (pens > 8) return "The file asks for {} pens; few plotters hold more than 8."_t(pens);
  // HPGL has no comments in which to say this.
  Message slots;
  for (const PageGroup& pen : measures.pens)
    if (pens > 1)
      slots = joined(slots, "Slot {}: {}, {} mm."_t(pen.number, pen.colour.value_or(Colour{}).hex(), pen.pen));
  return slots;
}

}  // namespace

constinit const Format kHpglFormat{.name = "hpgl",
                                   .otherExtensions = {"plt", "hpg"},
                                   .mediaType = "application/octet-stream",
                                   .label = "HPGL"_t,
                                   .note = "For HP plotters and for cutters."_t,
                                   .holds = Format::Holds::commands};
constinit const FormatWriter kHpglWriter{
    .write = asVectors<writeHpgl>, .checkReach = checkHpglRange, .remarkOn = remarkOnHpglPens};

}  // namespace fp
