// The link reader, on the input as text and as the bytes inside a link.
#include "format/link.h"

#include "format/codes/base64.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  for (const std::string& link : {std::string(data, size), "#fp1:" + fp::toBase64({data, size})}) {
    const auto opened = fp::readLink(link);
    if (opened && !fp::readLink(fp::writeLink(opened->drawing, opened->view, ""))) std::abort();
  }
  return 0;
}
