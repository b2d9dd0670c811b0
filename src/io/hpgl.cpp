#include "io/hpgl.h"

#include <fmt/core.h>

#include <utility>

namespace fp {
namespace {

constexpr double kHpglUnitsPerMm = 40;
constexpr double kHpglReach = 32'767 / kHpglUnitsPerMm;
// Some cutters have little room for one instruction.
constexpr std::size_t kPointsPerInstruction = 16;

}  // namespace

Result<> checkHpglRange(const Machine& machine, Vec size, const Box& ink) {
  const auto reaches = [&](Origin origin) {
    Machine moved = machine;
    moved.origin = origin;
    return Box::around({{}, kHpglReach}).contains(ink.mapped(moved.fromPage(size)));
  };
  if (ink.empty() || reaches(machine.origin)) return {};
  return fail(fmt::format("HPGL reaches only {:.0f} mm from its origin, and this drawing goes further.", kHpglReach),
              reaches(Origin::centre) ? "Put the origin at the centre, or choose a smaller page."
                                      : "Choose a smaller page, or another format.");
}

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

}  // namespace fp
