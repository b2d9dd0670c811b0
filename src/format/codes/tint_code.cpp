#include "format/codes/tint_code.h"

#include "format/codes/base64.h"
#include "format/codes/deflate.h"

namespace fp {
namespace {

// Each node in pre-order is one of these bytes; a new colour is followed by its red, green and blue, and
// notDrawn by the leaf that has its colour.
enum TintNode : char { innerNode, bareNode, sameColour, newColour, notDrawn };

void writeTints(const Tree<Tint>& tree, Tint& last, std::string& bytes) {
  const Tint tint = tree.least();
  if (!tree.isLeaf()) {
    bytes.push_back(innerNode);
    for (std::size_t i = 0; i < 4; ++i) writeTints(tree.child(i), last, bytes);
  } else if (tint.bare()) {
    bytes.push_back(notDrawn);
    writeTints(Tree(tint.bared(false)), last, bytes);
  } else if (tint.raw == 0 || tint == last) {
    bytes.push_back(tint.raw == 0 ? bareNode : sameColour);
  } else {
    const Colour colour = tint.orElse({});
    bytes +=
        {newColour, static_cast<char>(colour.red), static_cast<char>(colour.green), static_cast<char>(colour.blue)};
    last = tint;
  }
}

std::optional<Tree<Tint>> readTints(std::string_view& bytes, Tint& last, int depth, std::size_t& nodesLeft) {
  if (bytes.empty()) return std::nullopt;
  const char kind = bytes.front();
  bytes.remove_prefix(1);
  if (kind == bareNode || kind == sameColour) return Tree(kind == bareNode ? Tint{} : last);
  if (kind == newColour && bytes.size() >= 3) {
    last = Tint::of({static_cast<std::uint8_t>(bytes[0]), static_cast<std::uint8_t>(bytes[1]),
                     static_cast<std::uint8_t>(bytes[2])});
    bytes.remove_prefix(3);
    return Tree(last);
  }
  if (kind == notDrawn && !bytes.empty() && bytes.front() != innerNode && bytes.front() != notDrawn) {
    const auto leaf = readTints(bytes, last, depth, nodesLeft);
    return leaf ? std::optional(Tree(leaf->least().bared(true))) : std::nullopt;
  }
  if (kind != innerNode || depth == Tints::kDeepest || nodesLeft == 0) return std::nullopt;
  --nodesLeft;
  std::array<Tree<Tint>, 4> children;
  for (Tree<Tint>& child : children) {
    auto read = readTints(bytes, last, depth + 1, nodesLeft);
    if (!read) return std::nullopt;
    child = std::move(*read);
  }
  return Tree<Tint>::join(children);
}

}  // namespace

std::string encodeTints(const Tree<Tint>& tree) {
  std::string bytes;
  Tint last;
  writeTints(tree, last, bytes);
  return toBase64(deflated(bytes));
}

Result<Tree<Tint>> decodeTints(std::string_view code, std::size_t& nodesLeft) {
  const std::string bytes = inflated(fromBase64(code).value_or(""), 5 + 16 * nodesLeft).value_or("");
  std::string_view rest = bytes;
  Tint last;
  auto tree = readTints(rest, last, 0, nodesLeft);
  if (!tree || !rest.empty())
    return fail("The drawing's colour data is damaged, or past the limit on nodes."_t, "Open another copy of it."_t);
  return std::move(*tree);
}

}  // namespace fp
