#pragma once

#include <chrono>

namespace fp::cli {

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
