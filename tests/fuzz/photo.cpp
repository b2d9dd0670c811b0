// Whatever is read as a photo keeps a file that gives the same pixels.
#include <stb_image.h>

#include "import/photo_file.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  // A header may ask for a hundred megapixels. That is within the limit, but would take all of the fuzzer's time.
  int width = 0;
  int height = 0;
  stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(data), static_cast<int>(size), &width, &height, nullptr);
  if (const double pixels = 1.0 * width * height; pixels > 1e5 && pixels <= fp::kMaxPhotoPixels) return -1;

  const auto photo = fp::readPhoto({data, size});
  if (!photo) return 0;
  const auto kept = fp::readKeptPhoto((*photo)->file());
  if (!kept || (*kept)->pixels().rgba != (*photo)->pixels().rgba) std::abort();
  return 0;
}
