#pragma once

#include "base/result.h"
#include "thread/thread.h"

namespace fp {

// Lines whose points lie on a grid of this step, as text. docs/format.md specifies it.
std::string encodePoints(const Thread& thread, double step);
Result<Thread> decodePoints(std::string_view code, double step, std::size_t mostPoints);

}  // namespace fp
