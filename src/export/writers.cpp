#include "export/writers.h"

#include <algorithm>

namespace fp {

const FormatWriter& writerOf(const Format& format) {
#define FP_ADDRESS(name) &k##name##Writer,
  static constexpr std::array kWriters{FP_PAGE_FORMATS(FP_ADDRESS)};
#undef FP_ADDRESS
  return *kWriters.at(std::ranges::find(formats(), &format) - formats().begin());
}

}  // namespace fp
