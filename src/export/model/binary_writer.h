#pragma once

#include <bit>
#include <cstring>
#include <span>
#include <type_traits>

#include "base/text_writer.h"

namespace fp {

static_assert(std::endian::native == std::endian::little, "Binary files are written as memory holds them.");

// Collects plain values as their bytes, and passes them on in large parts.
class BinaryWriter {
 public:
  explicit BinaryWriter(const ByteSink& sink) : bytes_(sink) {}

  template <class T>
  void put(const T& value) {
    putAll(std::span(&value, 1));
  }
  template <class T>
  void putAll(std::span<const T> values) {
    static_assert(std::is_trivially_copyable_v<T>);
    constexpr std::size_t kPart = std::size_t{1} << 18U;
    const std::string_view all(reinterpret_cast<const char*>(values.data()), values.size_bytes());
    for (std::size_t at = 0; at < all.size(); at += kPart) bytes_ << all.substr(at, kPart);
  }
  void flush() { bytes_.flush(); }

 private:
  TextWriter bytes_;
};

}  // namespace fp
