#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "curve/level.h"

namespace fp {

struct Footprint {
  std::size_t nodes = 0;  // Inner ones; leaves take no memory of their own.
  std::size_t bytes = 0;
};

// A value for each cell of a curve. Immutable; a copy costs one word and shares every node. Not for sharing between
// threads. A leaf stands for a uniform subtree, and equal siblings always merge, so one picture has one shape.
// T is ordered and wraps an int32 `raw` of zero or more.
template <class T>
class Tree {
 public:
  Tree() = default;
  explicit Tree(T value) : bits_(static_cast<std::uintptr_t>(value.raw) << 1U | 1U) {}
  Tree(const Tree& other) : bits_(other.bits_) {
    if (!isLeaf()) ++node()->owners;
  }
  Tree(Tree&& other) noexcept : bits_(std::exchange(other.bits_, 1U)) {}
  Tree& operator=(Tree other) noexcept {
    std::swap(bits_, other.bits_);
    return *this;
  }
  ~Tree() {
    if (!isLeaf() && --node()->owners == 0) destroy(node());
  }

  // The tree with these children, in curve order; a leaf if they are equal leaves.
  static Tree join(std::span<const Tree> children) {
    T least = children.front().least();
    T most = children.front().most();
    for (const Tree& child : children) {
      least = std::min(least, child.least());
      most = std::max(most, child.most());
    }
    if (least == most) return Tree(least);
    auto* made = new (::operator new(bytesFor(children.size())))
        Node{1, static_cast<std::uint32_t>(children.size()), least, most};
    std::uninitialized_copy(children.begin(), children.end(), made->children());
    Tree tree;
    tree.bits_ = reinterpret_cast<std::uintptr_t>(made);
    return tree;
  }

  [[nodiscard]] bool isLeaf() const { return (bits_ & 1U) != 0; }
  // The extremes of the values below; both are a leaf's own value.
  [[nodiscard]] T least() const { return isLeaf() ? leafValue() : node()->least; }
  [[nodiscard]] T most() const { return isLeaf() ? leafValue() : node()->most; }
  // Every child of a leaf is that leaf.
  [[nodiscard]] const Tree& child(std::size_t index) const { return isLeaf() ? *this : node()->children()[index]; }
  [[nodiscard]] std::size_t childCount() const { return isLeaf() ? 0 : node()->count; }

  // Whether nothing else holds its root.
  [[nodiscard]] bool alone() const { return !isLeaf() && node()->owners == 1; }
  // Whether the two share their root, which implies equality. Takes constant time.
  [[nodiscard]] bool sameAs(const Tree& other) const { return bits_ == other.bits_; }

  bool operator==(const Tree& other) const {
    if (sameAs(other)) return true;
    if (isLeaf() || childCount() != other.childCount()) return false;
    return std::equal(&child(0), &child(0) + childCount(), &other.child(0));
  }

  // Whether it has an inner node so many levels below its root.
  [[nodiscard]] bool branchesAt(int below) const {
    if (isLeaf() || below <= 0) return !isLeaf();
    return std::any_of(&child(0), &child(0) + childCount(),
                       [=](const Tree& each) { return each.branchesAt(below - 1); });
  }

  // Adds the nodes that `other` does not have in the same place.
  void addBeyond(const Tree& other, Footprint& total) const {
    if (isLeaf() || sameAs(other)) return;
    const std::size_t count = node()->count;
    const Tree* own = node()->children();
    const Tree* others = other.childCount() == count ? other.node()->children() : nullptr;
    const Tree nothing;
    total.nodes += 1;
    total.bytes += bytesFor(count) + sizeof(void*);  // The allocator keeps a word of its own.
    // Most children are leaves, and the test spares each a call.
    for (std::size_t i = 0; i < count; ++i)
      if ((own[i].bits_ & 1U) == 0) own[i].addBeyond(others != nullptr ? others[i] : nothing, total);
  }

 private:
  // The children follow the header in one allocation.
  struct alignas(std::uintptr_t) Node {
    std::uint32_t owners;
    std::uint32_t count;
    T least;
    T most;

    Tree* children() { return reinterpret_cast<Tree*>(this + 1); }
  };

  static std::size_t bytesFor(std::size_t children) { return sizeof(Node) + children * sizeof(Tree); }
  [[gnu::noinline]] static void destroy(Node* node) {
    std::destroy_n(node->children(), node->count);
    ::operator delete(node);
  }
  [[nodiscard]] T leafValue() const { return T{static_cast<std::int32_t>(bits_ >> 1U)}; }
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a tagged word halves the size of a node.
  [[nodiscard]] Node* node() const { return reinterpret_cast<Node*>(bits_); }

  std::uintptr_t bits_ = 1;  // Odd: a leaf's value, shifted. Even: a Node.
};

// How far each cell is subdivided. The root stands for Rule::top(). A leaf's level is at least its own depth.
using LevelTree = Tree<Level>;

}  // namespace fp
