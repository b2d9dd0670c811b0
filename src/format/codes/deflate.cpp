#include "format/codes/deflate.h"

#include <zlib.h>

#include <memory>

namespace fp {

std::string deflated(std::string_view bytes, bool repeats) {
  const auto [memory, strategy] = repeats ? std::pair(8, Z_DEFAULT_STRATEGY) : std::pair(9, Z_HUFFMAN_ONLY);
  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_COMPRESSION, Z_DEFLATED, MAX_WBITS, memory, strategy) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> closer(&stream, deflateEnd);
  std::string packed(deflateBound(&stream, bytes.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  return packed;
}

tl::expected<std::string, InflateFault> inflated(std::string_view bytes, std::size_t mostBytes) {
  z_stream stream{};
  if (inflateInit(&stream) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  std::string text;
  std::string chunk(std::size_t{1} << 16U, '\0');
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = static_cast<uInt>(chunk.size());
    status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_BUF_ERROR) return tl::unexpected(InflateFault::cutShort);
    if (status != Z_OK && status != Z_STREAM_END) return tl::unexpected(InflateFault::altered);
    if (stream.total_out > mostBytes) return tl::unexpected(InflateFault::tooLarge);
    text.append(chunk, 0, chunk.size() - stream.avail_out);
  }
  return text;
}

}  // namespace fp
