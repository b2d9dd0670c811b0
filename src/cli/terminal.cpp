#include "cli/terminal.h"

#include <unistd.h>

#include <csignal>
#include <iostream>

namespace fp::cli {
namespace {

using namespace std::chrono_literals;

volatile std::sig_atomic_t interrupted = 0;

void onStopSignals(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) static_cast<void>(std::signal(signal, handler));
}

}  // namespace

void tell(const Message& notice) {
  if (!notice.empty()) std::cerr << "flowpaint: " << notice.text() << '\n';
}

TerminalProgress::TerminalProgress(bool quiet)
    : nextReport_(quiet ? std::chrono::steady_clock::time_point::max() : std::chrono::steady_clock::now() + 300ms) {
  onStopSignals([](int) { interrupted = 1; });
}

TerminalProgress::~TerminalProgress() {
  onStopSignals(SIG_DFL);
  if (shown_) std::cerr << "\r\033[K";
}

bool TerminalProgress::operator()(double share) {
  if (const auto now = std::chrono::steady_clock::now(); now >= nextReport_ && isatty(STDERR_FILENO) != 0) {
    std::cerr << '\r' << "{:3.0f} %  (Ctrl+C cancels)"_t(share * 100).text();
    nextReport_ = now + 100ms;
    shown_ = true;
  }
  return interrupted == 0;
}

}  // namespace fp::cli
