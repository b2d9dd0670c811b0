#pragma once

#include <set>
#include <string>

#include "base/result.h"
#include "import/svg/values.h"

namespace fp::svg {

// A fill, or the outline of a stroke, as far as it shows.
struct Mark {
  Area area;
  ornament::Shape curves;  // The same, if the file's own curves still bound it.
  Paint paint;
};

struct Picture {
  std::vector<Mark> marks;       // In painting order, and at least one. A background is not among them.
  Box page;                      // The file's view box, or else its size; empty if it gives neither.
  std::set<std::string> unused;  // What the file has and the marks have not, such as "text".

  [[nodiscard]] Box bounds() const;
  // Empty if all is used.
  [[nodiscard]] Message notice() const;
};

// How many curves a file may have, and what is said of one with more.
struct CurveLimit {
  std::size_t most;
  Error refusal;
};

// Only geometry and colours are read, so nothing in the file is run or fetched. A gradient gets up to so many bands;
// with one, dashed lines are solid too.
Result<Picture> readPicture(std::string_view bytes, const CurveLimit& limit, int bands);

}  // namespace fp::svg
