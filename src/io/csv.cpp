#include "io/csv.h"

namespace fp {

void CsvWriter::lowerAt(Vec p) {
  if (lifted_) out_ << "\n";
  drawTo(p);
}

}  // namespace fp
