#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace fp {

// Takes a file's bytes, a part at a time.
using ByteSink = std::function<void(std::string_view)>;

// Collects text and passes it on in large parts.
class TextWriter {
 public:
  explicit TextWriter(const ByteSink& sink) : sink_(sink) {}

  TextWriter& operator<<(std::string_view text);
  // With a point and no exponent, rounded to `decimals` places, without trailing zeros. Requires |value| < 1e18.
  TextWriter& fixed(double value, int decimals);
  void flush();

 private:
  const ByteSink& sink_;
  std::string held_;
};

}  // namespace fp
