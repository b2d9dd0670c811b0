#pragma once

#include <memory>

#include "base/text_writer.h"

struct z_stream_s;

namespace fp {

// Compresses bytes as they come, into zlib's format. It favours speed.
class Deflater {
 public:
  explicit Deflater(ByteSink out);
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;
  ~Deflater();

  void write(std::string_view bytes) { run(bytes, false); }
  void finish() { run({}, true); }

 private:
  void run(std::string_view bytes, bool last);

  ByteSink out_;
  std::unique_ptr<z_stream_s> stream_;
  std::string buffer_;
};

}  // namespace fp
