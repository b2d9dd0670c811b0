// A binary arithmetic coder. Stored drawings depend on every detail of it; docs/format.md specifies them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace fp {

// The chance of a 1 in one context, learnt from the bits seen there.
struct BitModel {
  std::int32_t chance = 1 << 15;  // Of 65536.
  std::int32_t seen = 0;

  void learn(bool bit) {
    chance += ((bit ? 65535 : 0) - chance) / (seen + 2);
    chance = std::clamp(chance, 64, 65536 - 64);
    seen = std::min(seen + 1, 60);
  }
};

// The interval that the encoder and the decoder both narrow.
class BitInterval {
 protected:
  [[nodiscard]] std::uint32_t split(const BitModel& model) const {
    return low_ +
           static_cast<std::uint32_t>(std::uint64_t{high_ - low_} * static_cast<std::uint32_t>(model.chance) >> 16U);
  }

  // Calls `shift` with each leading byte that is now settled.
  template <class Shift>
  void narrow(BitModel& model, bool bit, const Shift& shift) {
    const std::uint32_t middle = split(model);
    (bit ? high_ : low_) = bit ? middle : middle + 1;
    model.learn(bit);
    while ((low_ ^ high_) >> 24U == 0) {
      shift(static_cast<char>(low_ >> 24U));
      low_ <<= 8U;
      high_ = high_ << 8U | 255U;
    }
  }

  [[nodiscard]] std::uint32_t high() const { return high_; }

 private:
  std::uint32_t low_ = 0;
  std::uint32_t high_ = 0xFFFFFFFF;
};

// code() has one form in both directions, so that one function can describe a format for writing and reading.
class BitEncoder : BitInterval {
 public:
  bool code(BitModel& model, bool bit) {
    narrow(model, bit, [&](char byte) { bytes_ += byte; });
    return bit;
  }
  [[nodiscard]] std::string finish() const { return bytes_ + static_cast<char>(high() >> 24U); }

 private:
  std::string bytes_;
};

class BitDecoder : BitInterval {
 public:
  explicit BitDecoder(std::string_view bytes) : bytes_(bytes) {
    for (int i = 0; i < 4; ++i) shift();
  }
  bool code(BitModel& model, bool /*unknown*/) {
    const bool bit = value_ <= split(model);
    narrow(model, bit, [&](char) { shift(); });
    return bit;
  }
  // Whether more has been asked for than the encoder can have written.
  [[nodiscard]] bool overrun() const { return next_ > bytes_.size() + 3; }

 private:
  void shift() {
    value_ = value_ << 8U | (next_ < bytes_.size() ? static_cast<unsigned char>(bytes_[next_]) : 0U);
    ++next_;
  }

  std::string_view bytes_;
  std::size_t next_ = 0;
  std::uint32_t value_ = 0;
};

}  // namespace fp
