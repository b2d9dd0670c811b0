// The decoder of painted colour, on the input as the bytes inside its zlib stream, which would keep a fuzzer out.
#include "format/codes/base64.h"
#include "format/codes/deflate.h"
#include "format/codes/tint_code.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  constexpr std::size_t kNodes = 20'000;
  std::size_t room = kNodes;
  const auto tints = fp::decodeTints(fp::toBase64(fp::deflated({data, size})), room);
  room = kNodes;
  if (tints && fp::decodeTints(fp::encodeTints(*tints), room).value() != *tints) std::abort();
  return 0;
}
