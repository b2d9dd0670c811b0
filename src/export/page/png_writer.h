#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "base/text_writer.h"

struct spng_ctx;

namespace fp {

struct PngHeader {
  int width = 0;
  int height = 0;
  bool alpha = true;
  double dpi = 0;  // Zero for no stated size.
  std::string title;
  std::string author;
  std::string drawing;  // The text of a drawing to embed, or nothing.
};

// Encodes a PNG a few rows at a time. The file is complete with the last row. Throws only if memory runs out.
class PngWriter {
 public:
  PngWriter(PngHeader header, const ByteSink& out);
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter();

  // Whole rows of red, green, blue and straight alpha.
  void rows(std::span<const std::uint8_t> rgba);

 private:
  struct Lent;

  PngHeader header_;
  TextWriter out_;
  std::unique_ptr<Lent> lent_;
  std::unique_ptr<spng_ctx, void (*)(spng_ctx*)> context_;
};

}  // namespace fp
