#include "features/saving/saving_changes.h"

#include <algorithm>
#include <variant>

#include "ornament/design.h"

namespace fp {
namespace {

template <class T>
double changedArea(const Tree<T>& before, const Tree<T>& after) {
  if (before.sameAs(after)) return 0;
  const std::size_t count = std::max(before.childCount(), after.childCount());
  if (count == 0) return 1;
  double sum = 0;
  for (std::size_t i = 0; i < count; ++i) sum += changedArea(before.child(i), after.child(i));
  return sum / static_cast<double>(count);
}

// Stops counting at `enough`.
template <class T>
std::size_t nodesUpTo(const Tree<T>& tree, std::size_t enough) {
  if (tree.isLeaf()) return 0;
  std::size_t nodes = 1;
  for (const Tree<T>& child : std::span(&tree.child(0), tree.childCount()))
    if (!child.isLeaf() && nodes < enough) nodes += nodesUpTo(child, enough - nodes);
  return nodes;
}

template <class T>
bool keepsMost(const Tree<T>& before, const Tree<T>& after) {
  Footprint lost;
  before.addBeyond(after, lost);
  return nodesUpTo(before, 2 * lost.nodes) >= 2 * lost.nodes && changedArea(before, after) <= 0.5;
}

bool keepsMost(const CurveLayer& before, const CurveLayer& after) {
  return *before.rule == *after.rule && before.placement == after.placement && before.style == after.style &&
         before.bleed == after.bleed && before.usesSheet() <= after.usesSheet() && before.backdrop == after.backdrop &&
         keepsMost(before.tree, after.tree) && keepsMost(before.tints.tree, after.tints.tree);
}

// All but drawing, moving or erasing a few vines and flowers grows the whole plant anew.
bool keepsMost(const OrnamentLayer& before, const OrnamentLayer& after) {
  const auto mostStay = [](const auto& old, const auto& now) {
    return 2 * std::ranges::count_if(old, [&](const auto& item) { return std::ranges::count(now, item) > 0; }) >=
           std::ssize(old);
  };
  ornament::Design design = *after.design;
  design.stems = before.design->stems;
  design.blooms = before.design->blooms;
  OrnamentLayer rest = after;
  rest.design = before.design;
  return design == *before.design && rest == before && mostStay(before.design->stems, after.design->stems) &&
         mostStay(before.design->blooms, after.design->blooms);
}

bool keepsMost(const ImageLayer& before, const ImageLayer& after) { return before.image == after.image; }

bool keepsMost(const TextLayer& before, const TextLayer& after) { return 2 * after.text.size() >= before.text.size(); }

bool keepsMost(const Layer& before, const Layer& after) {
  const auto compare = [&]<class Content>(const Content& content) {
    return after.as<Content>() != nullptr && keepsMost(content, *after.as<Content>());
  };
  return std::visit(compare, before.content);
}

}  // namespace

bool changesMost(const Drawing& before, const Drawing& after) {
  if (before.page != after.page) return true;
  for (std::size_t i = 0; i < before.layers.size(); ++i) {
    // Most layers stay in their places, and comparing strangers costs their whole trees.
    bool kept = false;
    for (std::size_t by = 0; by < after.layers.size() && !kept; ++by)
      kept = keepsMost(before.layers[i], after.layers[(i + by) % after.layers.size()]);
    if (!kept) return true;
  }
  return false;
}

}  // namespace fp
