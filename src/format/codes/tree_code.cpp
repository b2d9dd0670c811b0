#include "format/codes/tree_code.h"

#include <zlib.h>

#include "base/words.h"
#include "doc/drawing.h"
#include "format/codes/base64.h"
#include "format/codes/bit_coder.h"

namespace fp {
namespace {

// What a node turned out to be; its later siblings are predicted from it.
enum class Kind : std::uint8_t { none, inner, plain, deeper };

// The questions that describe a tree in pre-order. With a decoder, the answers passed in are ignored.
template <class Coder>
class Questions {
 public:
  explicit Questions(Coder& coder) : coder_(coder), depths_(kDepths) {}

  bool isInner(int depth, Kind before, bool answer) { return coder_.code(models(depth, before).inner, answer); }

  // Not checked: a decoded level may be out of range.
  std::int64_t level(int depth, Kind before, std::int64_t raw) {
    Models& here = models(depth, before);
    const std::int64_t plain = Level::whole(std::max(depth, 0)).raw;
    if (coder_.code(here.plain, raw == plain)) return plain;
    std::size_t rank = 0;
    while (rank < recent_.size() && !coder_.code(here.recent[rank], raw == recent_[rank])) ++rank;
    if (rank == recent_.size()) recent_[--rank] = fresh(raw);
    std::rotate(recent_.begin(), recent_.begin() + rank, recent_.begin() + rank + 1);
    return recent_.front();
  }

 private:
  static constexpr std::size_t kDepths = 128;
  static constexpr std::array<std::int64_t, 3> kUnits{Level::kUnit / 16, Level::kUnit / 64, 1};

  struct Models {
    BitModel inner;
    BitModel plain;
    std::array<BitModel, 2> recent;
  };
  struct NumberModels {
    BitModel fits;
    BitModel negative;
    std::array<BitModel, 32> longer;
    std::array<std::array<BitModel, 32>, 32> digits;
  };

  Models& models(int depth, Kind before) {
    return depths_[std::min(static_cast<std::size_t>(depth + 1), kDepths - 1)][static_cast<std::size_t>(before)];
  }

  // A level that is not a recent one: its distance from the latest, in the coarsest unit that it is a multiple of.
  std::int64_t fresh(std::int64_t raw) {
    std::size_t unit = 0;
    while (unit + 1 < kUnits.size() && !coder_.code(numbers_[unit].fits, raw % kUnits[unit] == 0)) ++unit;
    NumberModels& number = numbers_[unit];
    const std::int64_t base = recent_.front() / kUnits[unit];
    const std::int64_t change = raw / kUnits[unit] - base;
    const bool negative = coder_.code(number.negative, change < 0);
    const auto given = static_cast<std::uint32_t>(negative ? -change : change + 1);
    std::uint32_t digits = 0;
    while (digits < 31 && coder_.code(number.longer[digits], given >> (digits + 1) != 0)) ++digits;
    std::int64_t size = 1;
    for (std::uint32_t digit = digits; digit-- > 0;)
      size = 2 * size + (coder_.code(number.digits[digits][digit], (given >> digit & 1U) != 0) ? 1 : 0);
    return (base + (negative ? -size : size - 1)) * kUnits[unit];
  }

  Coder& coder_;
  std::vector<std::array<Models, 4>> depths_;
  std::vector<NumberModels> numbers_{kUnits.size()};
  std::array<std::int64_t, 2> recent_{};
};

Kind kindOf(bool inner, Level level, int depth) {
  if (inner) return Kind::inner;
  return level == Level::whole(depth) ? Kind::plain : Kind::deeper;
}

std::size_t encode(Questions<BitEncoder>& questions, const LevelTree& tree, int depth, Kind& before) {
  std::size_t nodes = 0;
  if (questions.isInner(depth, before, !tree.isLeaf())) {
    nodes = 1;
    Kind sibling = Kind::none;
    for (std::size_t i = 0; i < tree.childCount(); ++i) nodes += encode(questions, tree.child(i), depth + 1, sibling);
  } else {
    questions.level(depth, before, tree.least().raw);
  }
  before = kindOf(!tree.isLeaf(), tree.least(), depth);
  return nodes;
}

Error damaged() { return {"The drawing's curve data is damaged."_t, "Open another copy of it."_t}; }

class TreeDecoder {
 public:
  TreeDecoder(const Rule& rule, std::string_view bytes, std::size_t nodes, Level special)
      : rule_(rule), special_(special), coder_(bytes), nodes_(nodes) {}

  Result<LevelTree> whole() {
    Kind before = Kind::none;
    if (!decode(*rule_.top({}).symbol, -1, before) || nodes_ != 0) return fail(error_);
    return built_.back();
  }

 private:
  // Leaves the subtree at the end of built_.
  bool decode(const Symbol& symbol, int depth, Kind& before) {
    if (coder_.overrun()) return false;
    const bool inner = questions_.isInner(depth, before, false);
    const std::int64_t raw = inner ? Level::whole(depth + 1).raw : questions_.level(depth, before, 0);
    if (raw > std::max(rule_.deepest(), inner ? Level{} : special_).raw) {
      error_ = {"The drawing goes deeper than this curve's limit of level {}."_t(rule_.deepest().depth()), {}};
      return false;
    }
    if (raw < Level::whole(std::max(depth, 0)).raw || (inner && nodes_ == 0)) return false;
    LevelTree tree(Level{static_cast<std::int32_t>(raw)});
    before = kindOf(inner, tree.least(), depth);
    if (inner) {
      --nodes_;
      Kind sibling = Kind::none;
      const std::size_t start = built_.size();
      for (const Child& child : symbol.children)
        if (!decode(rule_.symbol(child.symbol), depth + 1, sibling)) return false;
      tree = LevelTree::join(std::span(built_).subspan(start));
      built_.resize(start);
    }
    built_.push_back(std::move(tree));
    return true;
  }

  const Rule& rule_;
  Level special_;
  BitDecoder coder_;
  Questions<BitDecoder> questions_{coder_};
  std::size_t nodes_;
  std::vector<LevelTree> built_;
  Error error_ = damaged();
};

std::string fourBytes(std::uint32_t value) {
  return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
          static_cast<char>(value)};
}

std::string checksum(std::string_view bytes) {
  return fourBytes(static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size())));
}

}  // namespace

std::string encodeTree(const LevelTree& tree) {
  BitEncoder coder;
  Questions questions(coder);
  Kind before = Kind::none;
  const std::size_t nodes = encode(questions, tree, -1, before);
  const std::string bytes = fourBytes(static_cast<std::uint32_t>(nodes)) + coder.finish();
  return toBase64(bytes + checksum(bytes));
}

Result<LevelTree> decodeTree(const Rule& rule, std::string_view code, std::size_t& nodesLeft, Level special) {
  const auto bytes = fromBase64(code);
  if (!bytes || bytes->size() < 9) return fail(damaged());
  const std::string_view body = std::string_view(*bytes).substr(0, bytes->size() - 4);
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION  // A fuzzer would never get past the checksum.
  if (!bytes->ends_with(checksum(body))) return fail(damaged());
#endif
  std::size_t nodes = 0;
  for (const char byte : body.substr(0, 4)) nodes = nodes << 8U | static_cast<unsigned char>(byte);
  if (nodes > nodesLeft) return fail("The drawing has more than the limit of {} nodes."_t(readableCount(kMaxNodes)));
  nodesLeft -= nodes;
  return TreeDecoder(rule, body.substr(4), nodes, special).whole();
}

}  // namespace fp
