#include "render/layer_cache.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "doc/picture.h"

namespace fp {

CacheSurface::CacheSurface(Vec size, bool plain)
    : texture(gl::makeTexture(static_cast<int>(size.x), static_cast<int>(size.y), plain ? GL_RG : GL_RGBA)) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.id());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
}

CacheSurface CacheTools::surface(Vec size, bool plain) {
  CacheSurface made(size, plain);
  // Asking waits for all of GL's work, and the answer goes by size and format.
  if (std::exchange(asked_[plain ? 1 : 0], size) != size) gl::requireFramebuffer();
  return made;
}

CacheSurface& CacheTools::spare(Vec size, bool plain) {
  std::optional<CacheSurface>& kept = spares_[plain ? 1 : 0];
  return kept ? *kept : kept.emplace(surface(size, plain));
}

LayerCache::LayerCache(const Layer& layer, const Target& target, CacheTools& tools)
    : layer_(layer),
      target_(target),
      drawnFor_(target.fromPage),
      surface_(tools.surface(target.box.max, isPlain(layer))),
      stale_(width(), height()) {}

bool LayerCache::follow(const Layer& layer, const Target& target, CacheTools& tools) {
  const bool moved = target.fromPage != target_.fromPage;
  if (moved && !slide(target.fromPage, tools)) invalidate();
  if (target.penScale != target_.penScale || target.hairline != target_.hairline || target.guide != target_.guide)
    invalidate();
  target_ = target;
  // Comparing would prepare a layer that is hidden.
  const bool comparable = (layer.visible && layer_.visible) || (isPrepared(layer) && isPrepared(layer_));
  for (const Box& box : comparable ? changedBounds(layer_, layer, target) : std::vector{target.box}) {
    if (box.contains(target.box)) {
      invalidate();
      partPixels_ = std::min(partPixels_, kFirstPart);
    }
    stale_.mark(box);
  }
  layer_ = layer;
  return moved;
}

bool LayerCache::slide(const Lens& fromPage, CacheTools& tools) {
  const Frame now = fromPage.fromAnchor;
  const Frame was = drawnFor_.from(fromPage.anchor);
  const Vec shift = now.origin - was.origin;
  const Vec whole{std::round(shift.x), std::round(shift.y)};
  const Vec size = target_.box.max;
  if (stale_.any() || now.u != was.u || now.v != was.v || distance(shift, whole) >= 0.01 ||
      std::abs(whole.x) >= size.x || std::abs(whole.y) >= size.y)
    return false;

  // A plain copy, which without a GPU is much faster than a shader.
  const int right = static_cast<int>(whole.x);
  const int up = -static_cast<int>(whole.y);
  CacheSurface& spare = tools.spare(size, plain());
  glBindFramebuffer(GL_FRAMEBUFFER, surface_.framebuffer.id());
  glBindTexture(GL_TEXTURE_2D, spare.texture.id());
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, std::max(0, right), std::max(0, up), std::max(0, -right), std::max(0, -up),
                      width() - std::abs(right), height() - std::abs(up));
  std::swap(surface_, spare);
  drawnFor_ = fromPage;
  glBindFramebuffer(GL_FRAMEBUFFER, surface_.framebuffer.id());
  for (const Box& strip : around(Box{whole, whole + size}.within(target_.box), target_.box)) {
    if (!strip.overlaps(target_.box)) continue;
    gl::scissor(strip, height());
    glClear(GL_COLOR_BUFFER_BIT);
    stale_.mark(strip);
  }
  return true;
}

ScreenSource LayerCache::source() const {
  const bool behind = drawnFor_ != target_.fromPage;
  return {surface_.texture.id(),
          behind ? std::optional(drawnFor_.from(target_.fromPage.anchor) * target_.fromPage.fromAnchor.inverse())
                 : std::nullopt,
          target_.box.max, target_.box.max};
}

double LayerCache::stretch() const {
  const double scale = target_.fromPage.scale() / drawnFor_.scale();
  return std::max(scale, 1 / scale);
}

std::vector<Box> LayerCache::refine(CacheTools& tools, const Box& page, Vec focus, FrameBudget& budget) {
  std::vector<Box> drawn;
  if (complete()) return drawn;
  const ScreenSource old = source();
  if (old.toOld) std::swap(surface_, tools.spare(target_.box.max, plain()));
  drawnFor_ = target_.fromPage;
  glBindFramebuffer(GL_FRAMEBUFFER, surface_.framebuffer.id());
  glBindTexture(GL_TEXTURE_2D, surface_.texture.id());
  const std::size_t most = budget.stroking && arriving_ ? 4 : SIZE_MAX;
  while (!budget.spent() && drawn.size() < most) {
    const auto tiles = stale_.take(focus, partPixels_);
    if (!tiles) break;
    if (!tiles->overlaps(page)) continue;
    const Box part = tiles->within(page);
    const auto start = std::chrono::steady_clock::now();
    const StrokeBatch::Cost cost = plain() ? tools.batch.draw(layer_, target_, part) : paintPart(part);
    sizeParts(part, std::chrono::steady_clock::now() - start);
    if (repaintingAll_) vertices_ += cost.vertices;
    budget.vertices -= static_cast<double>(cost.sent);
    budget.used = true;
    drawn.push_back(part);
  }
  // The earlier view's picture stands in for what there was no time to draw.
  if (old.toOld)
    for (StaleTiles rest = stale_; const auto tiles = rest.take(focus);) tools.pass.copy(old, tiles->within(page));
  if (repaintingAll_) lastVertices_ = complete() ? vertices_ : std::max(lastVertices_, vertices_);
  repaintingAll_ = repaintingAll_ && !complete();
  arriving_ = arriving_ && !complete();
  return drawn;
}

// A frame cannot end within a part, so parts shrink where they are slow. Each has a cost of its own, so only so far.
void LayerCache::sizeParts(const Box& last, Duration taken) {
  const double over = std::chrono::duration<double>(taken) / (kSlice / 2);
  const double pixels = last.size().x * last.size().y;
  partPixels_ = over > 1 ? pixels / over : std::max(partPixels_, pixels / std::max(over, 0.25));
  partPixels_ = std::clamp(partPixels_, kFirstPart / 2, StaleTiles::kLargestPart);
}

StrokeBatch::Cost LayerCache::paintPart(const Box& part) {
  std::size_t capsules = 0;
  Image image = layerPicture(layer_, target_, part, &capsules);
  for (int y = 0; y < image.height / 2; ++y)
    std::swap_ranges(image.at(0, y), image.at(0, y + 1), image.at(0, image.height - 1 - y));
  glTexSubImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(part.min.x), height() - static_cast<GLint>(part.max.y),
                  image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
  return {4 * capsules + image.rgba.size() / 32, 0};
}

void LayerCache::invalidate() {
  stale_.mark(target_.box);
  repaintingAll_ = true;
  vertices_ = 0;
}

}  // namespace fp
