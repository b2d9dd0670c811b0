// What must hold of a machine before it runs a file of G-code. The dialog and the file say it in the same words.
#pragma once

#include <vector>

#include "plot/machine.h"

namespace fp {

// In the order in which it is done.
std::vector<Message> setUpSteps(const Machine& machine);
// The step that is about the pen's height, or nothing if the pen is not on the Z axis.
Message heightStep(const Machine& machine);
Message penChangeStep(const Machine& machine);
// Why a homed 3D printer would press the pen into its bed, or nothing.
Message crashWarning(const Machine& machine);

}  // namespace fp
