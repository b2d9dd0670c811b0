#include "import/photo_file.h"

#include <stb_image.h>
#include <stb_image_write.h>

#include "import/read_limits.h"

namespace fp {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kLargestKeptFile = 1'500'000;

// Zero beyond the end.
std::size_t numberAt(std::string_view bytes, std::size_t at, std::size_t size, bool bigEndian = true) {
  std::size_t value = 0;
  for (std::size_t i = 0; i < size && at < bytes.size() && size <= bytes.size() - at; ++i)
    value = value << 8U | static_cast<unsigned char>(bytes[at + (bigEndian ? i : size - 1 - i)]);
  return value;
}

int orientationIn(std::string_view tiff) {
  const bool big = tiff.starts_with("MM");
  const std::size_t directory = std::min(numberAt(tiff, 4, 4, big), tiff.size());
  for (std::size_t i = 0; i < numberAt(tiff, directory, 2, big); ++i)
    if (const std::size_t entry = directory + 2 + 12 * i; numberAt(tiff, entry, 2, big) == 0x112)
      return static_cast<int>(numberAt(tiff, entry + 8, 2, big));
  return 1;
}

struct Envelope {
  int orientation = 1;  // As Exif numbers them.
  bool whole = false;   // The decoder fills in a file that is cut short, and says nothing.
  std::string pixels;   // The file without all that decoding has no use for, which may say where a photo was taken.
  ColourSpace space;
};

// Whether a JPEG's segment is needed to decode it: JFIF's and Adobe's say what its colours are.
bool decodesJpeg(std::size_t marker, std::string_view content) {
  if (marker == 0xE0) return content.starts_with("JFIF\0"sv);
  return marker == 0xEE ? content.starts_with("Adobe") : (marker < 0xE0 || marker > 0xEF) && marker != 0xFE;
}

// Bytes between segments that belong to none are passed over, as browsers do.
Envelope jpegEnvelope(std::string_view bytes) {
  constexpr std::size_t kScan = 0xDA;
  constexpr std::size_t kEnd = 0xD9;
  const auto nextMarker = [&](std::size_t at) {
    for (; (at = bytes.find('\xFF', at)) != std::string_view::npos; ++at) {
      const std::size_t marker = numberAt(bytes, at + 1, 1);
      if (marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8)) return at;
    }
    return bytes.size();
  };
  Envelope envelope{.pixels = std::string(bytes.substr(0, 2))};
  for (std::size_t at = nextMarker(2); at < bytes.size() && !envelope.whole;) {
    const std::size_t marker = numberAt(bytes, at + 1, 1);
    envelope.whole = marker == kEnd;
    const std::size_t end = std::min(bytes.size(), at + 2 + (envelope.whole ? 0 : numberAt(bytes, at + 2, 2)));
    const std::size_t next = nextMarker(end);
    const std::string_view segment = bytes.substr(at, (marker == kScan ? next : end) - at);
    const std::string_view content = segment.substr(std::min<std::size_t>(4, segment.size()));
    if (marker == 0xE1 && content.starts_with("Exif\0\0"sv)) envelope.orientation = orientationIn(content.substr(6));
    // A long profile comes in parts, each after its number and their count.
    if (marker == 0xE2 && content.starts_with("ICC_PROFILE\0"sv) && content.size() > 14)
      envelope.space.profile += content.substr(14);
    if (decodesJpeg(marker, content)) envelope.pixels += segment;
    at = next;
  }
  return envelope;
}

void noteColours(std::string_view name, std::string_view content, ColourSpace& space) {
  constexpr int kLargestProfile = 4 << 20;
  const auto number = [&](std::size_t i) { return static_cast<double>(numberAt(content, 4 * i, 4)) / 1e5; };
  const auto corner = [&](std::size_t i) { return Vec{number(2 * i), number(2 * i + 1)}; };
  if (name == "cHRM") space.chromaticities = {corner(0), corner(1), corner(2), corner(3)};
  // Programs write 1/2.2 where they mean sRGB.
  if (name == "gAMA" && number(0) > 0.1 && number(0) < 10 && std::abs(2.2 * number(0) - 1) > 0.05)
    space.gamma = 1 / number(0);
  if (const std::size_t start = content.substr(0, 80).find('\0') + 2;
      name == "iCCP" && start > 1 && start < content.size() && space.profile.empty()) {
    space.profile.resize(kLargestProfile);
    const int size = stbi_zlib_decode_buffer(space.profile.data(), kLargestProfile, &content[start],
                                             static_cast<int>(content.size() - start));
    space.profile.resize(std::max(size, 1));
  }
}

Envelope pngEnvelope(std::string_view bytes) {
  constexpr std::array kNeeded{"CgBI"sv, "IHDR"sv, "PLTE"sv, "tRNS"sv, "IDAT"sv, "IEND"sv};
  Envelope envelope{.pixels = std::string(bytes.substr(0, 8))};
  bool isSrgb = false;
  for (std::size_t at = 8; at + 12 <= bytes.size() && !envelope.whole;) {
    const std::string_view chunk = bytes.substr(at, 12 + std::min(numberAt(bytes, at, 4), bytes.size()));
    const std::string_view name = chunk.substr(4, 4);
    const std::string_view content = chunk.substr(8, chunk.size() - 12);
    if (name == "eXIf") envelope.orientation = orientationIn(content);
    noteColours(name, content, envelope.space);
    isSrgb = isSrgb || name == "sRGB";
    if (std::ranges::count(kNeeded, name) > 0) envelope.pixels += chunk;
    envelope.whole = name == "IEND";
    at += chunk.size();
  }
  if (isSrgb) envelope.space = {envelope.space.profile};
  return envelope;
}

Envelope envelopeOf(std::string_view bytes) {
  return imageFormat(bytes) == "PNG" ? pngEnvelope(bytes) : jpegEnvelope(bytes);
}

Image upright(const Image& image, int orientation) {
  if (orientation < 2 || orientation > 8) return image;
  const bool turned = orientation >= 5;
  const bool fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Image result(turned ? image.height : image.width, turned ? image.width : image.height);
  for (int y = 0; y < result.height; ++y) {
    for (int x = 0; x < result.width; ++x) {
      const auto [column, row] = turned ? std::pair(y, x) : std::pair(x, y);
      std::copy_n(image.at(fromRight ? image.width - 1 - column : column, fromBottom ? image.height - 1 - row : row), 4,
                  result.at(x, y));
    }
  }
  return result;
}

Error unreadable(std::string_view format) {
  return {"This {} is damaged, or of a kind that FlowPaint cannot read."_t(format),
          "Save it again as an ordinary JPEG or PNG."_t};
}

// No larger than a drawing keeps it. `reduced` says whether it was.
Result<Image> decodeImage(std::string_view bytes, double mostPixels, bool& reduced) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  if (imageFormat(bytes) == "PNG") {
    // The decoder takes a header that is too large for a damaged one.
    width = static_cast<int>(std::min<std::size_t>(numberAt(bytes, 16, 4), 1'000'000'000));
    height = static_cast<int>(std::min<std::size_t>(numberAt(bytes, 20, 4), 1'000'000'000));
  } else {
    stbi_info_from_memory(data, size, &width, &height, nullptr);
  }
  if (1.0 * width * height > mostPixels)
    return fail("The photo is {} x {} pixels; the limit is {:.0f} megapixels."_t(width, height, mostPixels / 1e6),
                "Make it smaller first."_t);
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(data, size, &width, &height, nullptr, 4), stbi_image_free);
  if (!pixels && stbi_failure_reason() != nullptr && stbi_failure_reason() == "outofmem"sv) throw std::bad_alloc();
  if (!pixels || width < 1 || height < 1) return fail(unreadable(imageFormat(bytes)));
  const std::span all(pixels.get(), 4 * static_cast<std::size_t>(width) * height);
  premultiply(all);
  const double scale = std::min(1.0, 1.0 * kKeptPhotoSide / std::max(width, height));
  reduced = scale < 1;
  const auto side = [=](int given) { return std::max(1, static_cast<int>(std::lround(given * scale))); };
  return shrunk(all.data(), width, height, side(width), side(height));
}

std::string encodeImage(const Image& image, int quality = 90) {
  std::string bytes;
  const auto append = [](void* to, void* data, int size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), static_cast<std::size_t>(size));
  };
  if (image.opaque()) {
    stbi_write_jpg_to_func(append, &bytes, image.width, image.height, 4, image.rgba.data(), quality);
  } else {
    stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, straightAlpha(image).data(), 0);
  }
  return bytes;
}

}  // namespace

std::string_view imageFormat(std::string_view bytes) {
  const auto has = [&](std::size_t at, std::string_view mark) {
    return bytes.size() >= at && bytes.substr(at).starts_with(mark);
  };
  if (has(0, "\x89PNG")) return "PNG";
  if (has(0, "\xFF\xD8\xFF")) return "JPEG";
  if (has(0, "GIF87a") || has(0, "GIF89a")) return "GIF";
  if (has(0, "RIFF") && has(8, "WEBP")) return "WebP";
  if (has(4, "ftypavi")) return "AVIF";
  if (has(4, "ftyphe") || has(4, "ftypmif1") || has(4, "ftypmsf1")) return "HEIC";
  if (has(0, "II*\0"sv) || has(0, "MM\0*"sv)) return "TIFF";
  if (has(0, "8BPS")) return "PSD";
  if (has(0, "gimp xcf")) return "XCF";
  if (has(0, "\xFF\x0A") || has(4, "JXL ")) return "JPEG XL";
  return has(0, "BM") && has(6, "\0\0\0\0"sv) ? "BMP" : "";
}

bool namesColours(std::string_view bytes) { return envelopeOf(bytes).space != ColourSpace(); }

Result<PhotoPtr> readPhoto(std::string_view bytes, Conversion convert) {
  const std::string_view format = imageFormat(bytes);
  if (format.empty())
    return fail(bytes.empty() ? "The file is empty."_t : "This is not a picture."_t, "Choose a JPEG or a PNG."_t);
  if (!canDecode(format))
    return fail("This is a picture in the format {}, which cannot be read here."_t(format),
                "Save it as a JPEG or a PNG."_t);
  if (bytes.size() > limits::kFileBytes)
    return fail("The file is larger than the limit of {} MB."_t(limits::kFileBytes >> 20U));
  Envelope envelope = envelopeOf(bytes);
  bool reduced = false;
  auto image = decodeImage(format == "PNG" ? bytes : envelope.pixels, kMaxPhotoPixels, reduced);
  if (!image) return fail(image.error());
  if (!envelope.whole) return fail("This {} is damaged: it was cut short."_t(format), "Get a whole copy."_t);
  const bool turned = envelope.orientation >= 2 && envelope.orientation <= 8;
  const bool converted = convert != nullptr && envelope.space != ColourSpace() && convert(envelope.space, *image);
  if (!reduced && !turned && !converted && (envelope.pixels.size() <= kLargestKeptFile || !image->opaque()))
    return std::make_shared<Photo>(std::move(*image), std::move(envelope.pixels));
  return readKeptPhoto(encodeImage(upright(*image, envelope.orientation)));
}

Result<PhotoPtr> cropped(const Photo& photo, const Box& part) {
  const Image& whole = photo.pixels();
  const auto pixel = [](double share, int count) {
    return static_cast<int>(std::lround(std::clamp(share, 0.0, 1.0) * count));
  };
  const int left = pixel(part.min.x, whole.width);
  const int top = pixel(part.min.y, whole.height);
  const int width = pixel(part.max.x, whole.width) - left;
  const int height = pixel(part.max.y, whole.height) - top;
  if (width < 4 || height < 4) return fail("That leaves too little of the photo."_t, "Drag a larger box over it."_t);
  Image image(width, height);
  for (int y = 0; y < height; ++y) std::copy_n(whole.at(left, top + y), 4 * width, image.at(0, y));
  return readKeptPhoto(encodeImage(image));
}

PhotoPtr keptPhoto(const Image& image, int quality) { return readKeptPhoto(encodeImage(image, quality)).value(); }

Result<PhotoPtr> readKeptPhoto(std::string bytes) {
  bool reduced = false;
  return decodeImage(bytes, 1.0 * kKeptPhotoSide * kKeptPhotoSide, reduced).map([&](Image image) -> PhotoPtr {
    return std::make_shared<Photo>(std::move(image), std::move(bytes));
  });
}

}  // namespace fp
