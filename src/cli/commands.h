#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geom/result.h"

namespace fp::cli {

// Everything that the command line can say. Each command reads its own part.
struct Arguments {
  std::string subject;  // A curve or a drawing.
  std::string depth;
  std::optional<std::string> at;
  std::string output;
  std::optional<std::string> page;
  std::optional<double> pen;
  std::vector<double> region;  // Left, top, width and height, or empty.
  bool view = false;
  std::string base = "http://127.0.0.1:8080/";
  std::optional<std::size_t> maxLength;
};

Result<> listCurves(const Arguments& arguments);
Result<> writeCurve(const Arguments& arguments);
Result<> exportFile(const Arguments& arguments);
Result<> printLink(const Arguments& arguments);
Result<> printInfo(const Arguments& arguments);

}  // namespace fp::cli
