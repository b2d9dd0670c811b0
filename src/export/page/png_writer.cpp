#include "export/page/png_writer.h"

#include <spng.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "format/embedding.h"

namespace fp {
namespace {

// With a sound header, only memory can fail.
void checkSpng(int status) {
  if (status == SPNG_EMEM) throw std::bad_alloc();
  if (status != SPNG_OK && status != SPNG_EOI) throw std::runtime_error(spng_strerror(status));
}

spng_text pngText(std::string_view keyword, std::string& text) {
  static char empty[] = "";
  std::ranges::replace(text, '\0', ' ');
  spng_text entry{.type = SPNG_ITXT, .length = text.size(), .text = text.data()};
  entry.language_tag = entry.translated_keyword = empty;
  std::ranges::copy(keyword, entry.keyword);
  return entry;
}

}  // namespace

// The encoder keeps pointers to these until the file ends.
struct PngWriter::Lent {
  std::vector<spng_text> texts;
  std::vector<std::string> parts;
  std::vector<spng_unknown_chunk> chunks;
};

PngWriter::~PngWriter() = default;

PngWriter::PngWriter(PngHeader header, const ByteSink& out)
    : header_(std::move(header)),
      out_(out),
      lent_(std::make_unique<Lent>()),
      context_(spng_ctx_new(SPNG_CTX_ENCODER), spng_ctx_free) {
  spng_ctx* context = context_.get();
  if (context == nullptr) throw std::bad_alloc();
  const auto write = [](spng_ctx*, void* writer, void* bytes, std::size_t size) {
    *static_cast<TextWriter*>(writer) << std::string_view(static_cast<const char*>(bytes), size);
    return 0;
  };
  checkSpng(spng_set_png_stream(context, write, &out_));
  // Trying every filter on each row doubles the time, and gains little on line art.
  checkSpng(spng_set_option(context, SPNG_FILTER_CHOICE, SPNG_FILTER_CHOICE_NONE));
  checkSpng(spng_set_option(context, SPNG_IMG_COMPRESSION_LEVEL, 3));
  spng_ihdr shape{.width = static_cast<std::uint32_t>(header_.width),
                  .height = static_cast<std::uint32_t>(header_.height),
                  .bit_depth = 8,
                  .color_type = SPNG_COLOR_TYPE_TRUECOLOR};
  if (header_.alpha) shape.color_type = SPNG_COLOR_TYPE_TRUECOLOR_ALPHA;
  checkSpng(spng_set_ihdr(context, &shape));
  checkSpng(spng_set_srgb(context, 0));
  if (header_.dpi > 0) {
    const auto perMetre = static_cast<std::uint32_t>(std::lround(header_.dpi / 0.0254));
    spng_phys size{perMetre, perMetre, 1};
    checkSpng(spng_set_phys(context, &size));
  }

  auto& [texts, parts, chunks] = *lent_;
  if (!header_.title.empty()) texts.push_back(pngText("Title", header_.title));
  if (!header_.author.empty()) texts.push_back(pngText("Author", header_.author));
  if (!texts.empty()) checkSpng(spng_set_text(context, texts.data(), static_cast<std::uint32_t>(texts.size())));
  if (!header_.drawing.empty()) parts = drawingChunks(header_.drawing);
  for (std::string& part : parts) {
    spng_unknown_chunk chunk{.length = part.size(), .data = part.data(), .location = SPNG_AFTER_IHDR};
    std::ranges::copy(kDrawingChunk, chunk.type);
    chunks.push_back(chunk);
  }
  if (!chunks.empty())
    checkSpng(spng_set_unknown_chunks(context, chunks.data(), static_cast<std::uint32_t>(chunks.size())));
  checkSpng(spng_encode_image(context, nullptr, 0, SPNG_FMT_PNG, SPNG_ENCODE_PROGRESSIVE | SPNG_ENCODE_FINALIZE));
}

void PngWriter::rows(std::span<const std::uint8_t> rgba) {
  const auto width = static_cast<std::size_t>(header_.width);
  std::vector<std::uint8_t> rgb(header_.alpha ? 0 : 3 * width);
  for (; !rgba.empty(); rgba = rgba.subspan(4 * width)) {
    for (std::size_t x = 0; 3 * x < rgb.size(); ++x) std::copy_n(&rgba[4 * x], 3, &rgb[3 * x]);
    const std::span<const std::uint8_t> row = header_.alpha ? rgba.first(4 * width) : rgb;
    checkSpng(spng_encode_row(context_.get(), row.data(), row.size()));
  }
  out_.flush();
}

}  // namespace fp
