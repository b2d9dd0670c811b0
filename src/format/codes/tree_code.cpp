#include "format/codes/tree_code.h"

#include <zlib.h>

#include "base/recent.h"
#include "base/slices.h"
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

// Both coders keep their own stack, so that they can be broken off after so many inner nodes.
constexpr std::size_t kNodesAtATime = 2000;

class TreeEncoder {
 public:
  explicit TreeEncoder(LevelTree tree) : tree_(std::move(tree)) {
    Kind before = Kind::none;
    encode(tree_, before);
  }

  // Returns the number of inner nodes, and the bytes.
  std::pair<std::size_t, std::string> finish() {
    while (!open_.empty()) {
      Open& parent = open_.back();
      if (parent.next < parent.tree->childCount()) {
        encode(parent.tree->child(parent.next++), parent.sibling);
        continue;
      }
      open_.pop_back();
      if (++nodes_ % kNodesAtATime == 0) Slices::mayBreak();
    }
    return {nodes_, coder_.finish()};
  }

 private:
  struct Open {
    const LevelTree* tree;
    std::size_t next = 0;
    Kind sibling = Kind::none;
  };

  void encode(const LevelTree& tree, Kind& before) {
    const int depth = static_cast<int>(open_.size()) - 1;
    const bool inner = questions_.isInner(depth, before, !tree.isLeaf());
    if (!inner) questions_.level(depth, before, tree.least().raw);
    before = kindOf(inner, tree.least(), depth);
    if (inner) open_.push_back({&tree});
  }

  LevelTree tree_;
  BitEncoder coder_;
  Questions<BitEncoder> questions_{coder_};
  std::vector<Open> open_;
  std::size_t nodes_ = 0;
};

Error damaged() { return {"The drawing's curve data is damaged."_t, "Open another copy of it."_t}; }

class TreeDecoder {
 public:
  TreeDecoder(RulePtr rule, std::string bytes, std::size_t nodes, Level special)
      : rule_(std::move(rule)), bytes_(std::move(bytes)), special_(special), nodes_(nodes) {}

  Result<LevelTree> finish() {
    Kind before = Kind::none;
    bool sound = !built_.empty() || decode(*rule_->top({}).symbol, before);
    while (sound && !open_.empty()) {
      Open& parent = open_.back();
      if (const std::size_t next = built_.size() - parent.start; next < parent.symbol->children.size()) {
        sound = decode(rule_->symbol(parent.symbol->children[next].symbol), parent.sibling);
        continue;
      }
      LevelTree tree = LevelTree::join(std::span(built_).subspan(parent.start));
      built_.resize(parent.start);
      built_.push_back(std::move(tree));
      open_.pop_back();
      if (++joined_ % kNodesAtATime == 0) Slices::mayBreak();
    }
    if (!sound || nodes_ != 0) return fail(error_);
    return built_.back();
  }

 private:
  struct Open {
    const Symbol* symbol;
    std::size_t start;  // Of its children in built_.
    Kind sibling = Kind::none;
  };

  // Builds a leaf, or opens an inner node.
  bool decode(const Symbol& symbol, Kind& before) {
    if (coder_.overrun()) return false;
    const int depth = static_cast<int>(open_.size()) - 1;
    const bool inner = questions_.isInner(depth, before, false);
    const std::int64_t raw = inner ? Level::whole(depth + 1).raw : questions_.level(depth, before, 0);
    if (raw > std::max(rule_->deepest(), inner ? Level{} : special_).raw) {
      error_ = {"The drawing goes deeper than this curve's limit of level {}."_t(rule_->deepest().depth()), {}};
      return false;
    }
    if (raw < Level::whole(std::max(depth, 0)).raw || (inner && nodes_ == 0)) return false;
    const Level level{static_cast<std::int32_t>(raw)};
    before = kindOf(inner, level, depth);
    if (inner) {
      --nodes_;
      open_.push_back({&symbol, built_.size()});
    } else {
      built_.emplace_back(level);
    }
    return true;
  }

  RulePtr rule_;
  std::string bytes_;
  Level special_;
  BitDecoder coder_{bytes_};
  Questions<BitDecoder> questions_{coder_};
  std::size_t nodes_;
  std::size_t joined_ = 0;
  std::vector<Open> open_;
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

std::string codeOf(const LevelTree& tree) {
  const auto [nodes, body] = once([&] { return std::make_shared<TreeEncoder>(tree); }, 0)->finish();
  const std::string bytes = fourBytes(static_cast<std::uint32_t>(nodes)) + body;
  return toBase64(bytes + checksum(bytes));
}

// The count of nodes and what describes them, if the checksum holds.
std::optional<std::string> bodyOf(std::string_view code) {
  const auto bytes = fromBase64(code);
  if (!bytes || bytes->size() < 9) return std::nullopt;
  std::string body = bytes->substr(0, bytes->size() - 4);
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION  // A fuzzer would never get past the checksum.
  if (!bytes->ends_with(checksum(body))) return std::nullopt;
#endif
  return body;
}

}  // namespace

std::string encodeTree(const LevelTree& tree) {
  using Coded = std::pair<LevelTree, std::string>;
  thread_local Recent<Coded, 3 * kMaxLayers> recent;
  return once([&] {
    recent.drop([](const Coded& each) { return each.first.alone(); });
    return recent
        .get([&](const Coded& each) { return each.first.sameAs(tree); }, [&] { return Coded{tree, codeOf(tree)}; })
        .second;
  });
}

Result<LevelTree> decodeTree(const RulePtr& rule, std::string_view code, std::size_t& nodesLeft, Level special) {
  const auto body = once([&] { return bodyOf(code); }, 0);
  if (!body) return fail(damaged());
  std::size_t nodes = 0;
  for (const char byte : body->substr(0, 4)) nodes = nodes << 8U | static_cast<unsigned char>(byte);
  if (nodes > nodesLeft) return fail("The drawing has more than the limit of {} nodes."_t(readableCount(kMaxNodes)));
  nodesLeft -= nodes;
  const auto decoder = [&] { return std::make_shared<TreeDecoder>(rule, body->substr(4), nodes, special); };
  return once([&] { return once(decoder, 0)->finish(); });
}

}  // namespace fp
