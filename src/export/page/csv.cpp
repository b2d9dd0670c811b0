#include "export/page/csv.h"

#include "export/vectors.h"

namespace fp {

void CsvWriter::lowerAt(Vec p) {
  if (lifted_) out_ << "\n";
  drawTo(p);
}

namespace {

Result<Message> writeCsv(const VectorJob& job, TextWriter& text) { return job.run(CsvWriter(text, 4)); }

}  // namespace

constinit const Format kCsvFormat{.name = "csv",
                                  .mediaType = "text/csv",
                                  .label = "CSV"_t,
                                  .note = "The lines' vertices, in millimetres from the top left."_t,
                                  .holds = Format::Holds::vertices,
                                  .plottable = true};
constinit const FormatWriter kCsvWriter{.write = asVectors<writeCsv>};

}  // namespace fp
