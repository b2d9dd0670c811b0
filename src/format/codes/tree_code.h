#pragma once

#include <string>
#include <string_view>

#include "base/result.h"
#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// A tree as a compact string that is safe in JSON and in URLs. Equal trees give equal strings. The latest are
// remembered. Both directions are sliced work.
std::string encodeTree(const LevelTree& tree);

// Takes the tree's inner nodes from `nodesLeft`, and refuses a tree that has more before decoding any. Leaves
// may go beyond the curve's deepest level, up to `special`.
Result<LevelTree> decodeTree(const RulePtr& rule, std::string_view code, std::size_t& nodesLeft, Level special = {});

}  // namespace fp
