#include "plot/set_up.h"

#include "plot/gcode_text.h"

namespace fp {
namespace {

// Whether the start code names the height at which it finds the pen.
bool startsOnPaper(const Machine& machine) {
  return declaredHeight(machine.startCode) && !hasCommand(machine.startCode, 'G', 28) && !zMoveOf(machine.startCode);
}

Message originStep(const Machine& machine) {
  constexpr std::array kSteps{"X0 Y0 is the paper's bottom left corner."_t, "X0 Y0 is the paper's top left corner."_t,
                              "X0 Y0 is the paper's centre."_t};
  constexpr std::array kOffsetSteps{"The paper's bottom left corner is at X{} Y{}."_t,
                                    "The paper's top left corner is at X{} Y{}."_t,
                                    "The paper's centre is at X{} Y{}."_t};
  const auto origin = static_cast<std::size_t>(machine.origin);
  const Message where = machine.offset == Vec{} ? Message(kSteps[origin])
                                                : kOffsetSteps[origin](0 - machine.offset.x, 0 - machine.offset.y);
  return joined(where, machine.dialect == Dialect::marlin ? "Lay the paper to suit."_t : "Zero X and Y to suit."_t);
}

}  // namespace

std::vector<Message> setUpSteps(const Machine& machine) {
  std::vector<Message> steps;
  if (machine.dialect == Dialect::marlin && !hasCommand(machine.startCode, 'G', 28))
    steps.emplace_back("Home the printer with the pen out, then fit the pen."_t);
  steps.push_back(originStep(machine));
  if (machine.landscape) steps.emplace_back("The paper's long side lies along X."_t);
  if (Message height = heightStep(machine); !height.empty()) steps.push_back(std::move(height));
  return steps;
}

Message heightStep(const Machine& machine) {
  const std::optional<ZMove> down = zMoveOf(machine.penDown);
  if (!down) return {};
  if (startsOnPaper(machine))
    return "Before each run, lower the pen until it just touches the paper. The file takes that height as Z{}."_t(
        declaredHeight(machine.startCode).value_or(0));
  return down->z == 0 ? "Zero Z with the pen just touching the paper."_t
                      : "The pen must just touch the paper at Z{}."_t(down->z);
}

Message penChangeStep(const Machine& machine) {
  return machine.dialect == Dialect::marlin
             ? "At each pause, fit the pen that the display names, and resume."_t
             : "At each pause, fit the next pen and resume. With $1=255 the motors hold their place meanwhile."_t;
}

Message crashWarning(const Machine& machine) {
  const std::optional<ZMove> up = zMoveOf(machine.penUp);
  const std::optional<ZMove> down = zMoveOf(machine.penDown);
  if (machine.dialect != Dialect::marlin || !down) return {};
  if (up && up->z < down->z)
    return "Pen up, at Z{}, is lower than pen down, at Z{}, and would press the pen into the bed. Raise it."_t(up->z,
                                                                                                               down->z);
  const bool zeroed = startsOnPaper(machine) || (declaredHeight(machine.startCode) && zMoveOf(machine.startCode));
  if (down->z > 0 || zeroed) return {};
  return joined("On a homed printer, Z{} presses a pen that reaches below the nozzle into the bed."_t(down->z),
                "Give the height at which the pen touches, or make G92 Z0 the start code."_t);
}

}  // namespace fp
