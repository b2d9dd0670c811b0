#pragma once

#include <chrono>

#include "base/message.h"

namespace fp::cli {

// Prints a notice to standard error, unless it is empty.
void tell(const Message& notice);

// Shows how far long work has got, if standard error is a terminal, and cancels it on Ctrl+C or SIGTERM.
class TerminalProgress {
 public:
  // A quiet one prints nothing, and still cancels.
  explicit TerminalProgress(bool quiet = false);
  TerminalProgress(const TerminalProgress&) = delete;
  TerminalProgress& operator=(const TerminalProgress&) = delete;
  ~TerminalProgress();

  bool operator()(double share);

 private:
  std::chrono::steady_clock::time_point nextReport_;
  bool shown_ = false;
};

}  // namespace fp::cli
