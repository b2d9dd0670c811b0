#include "format/codes/deflater.h"

#include <zlib.h>

namespace fp {

Deflater::Deflater(ByteSink out)
    : out_(std::move(out)), stream_(std::make_unique<z_stream>()), buffer_(std::size_t{1} << 16U, '\0') {
  if (deflateInit(stream_.get(), 2) != Z_OK) throw std::bad_alloc();
}

Deflater::~Deflater() { deflateEnd(stream_.get()); }

void Deflater::run(std::string_view bytes, bool last) {
  stream_->next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream_->avail_in = static_cast<uInt>(bytes.size());
  do {
    stream_->next_out = reinterpret_cast<Bytef*>(buffer_.data());
    stream_->avail_out = static_cast<uInt>(buffer_.size());
    deflate(stream_.get(), last ? Z_FINISH : Z_NO_FLUSH);
    if (stream_->avail_out < buffer_.size()) out_({buffer_.data(), buffer_.size() - stream_->avail_out});
  } while (stream_->avail_out == 0);
}

}  // namespace fp
