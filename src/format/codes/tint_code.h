#pragma once

#include "base/result.h"
#include "paint/tints.h"

namespace fp {

// Painted colours as a compact string that is safe in JSON and in URLs.
std::string encodeTints(const Tree<Tint>& tree);
// Takes the tree's inner nodes from `nodesLeft`.
Result<Tree<Tint>> decodeTints(std::string_view code, std::size_t& nodesLeft);

}  // namespace fp
