#pragma once

#include <functional>

namespace fp {

// Long work calls this now and then with the share done, from 0 to 1. Returning false cancels the work.
using Progress = std::function<bool(double)>;

inline bool ignoreProgress(double /*share*/) { return true; }

}  // namespace fp
