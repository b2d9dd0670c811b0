#include "render/layer_cache.h"

#include "doc/picture.h"

namespace fp {

LayerCache::Surface::Surface(int width, int height, bool plain)
    : texture(gl::makeTexture(width, height, plain ? GL_RG : GL_RGBA)) {
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.id());
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), 0);
}

LayerCache::LayerCache(const Layer& layer, const Target& target)
    : layer_(layer),
      target_(target),
      front_(width(), height(), isPlain(layer)),
      back_(width(), height(), isPlain(layer)),
      stale_(width(), height()) {}

bool LayerCache::follow(const Layer& layer, const Target& target, ScreenPass& pass) {
  const bool moved = target.fromPage != target_.fromPage;
  if (moved) move(target, pass);
  if (target.penScale != target_.penScale || target.hairline != target_.hairline || target.guide != target_.guide)
    invalidate();
  target_ = target;
  for (const Box& box : changedBounds(layer_, layer, target)) {
    if (box.contains(target.box)) invalidate();
    stale_.mark(box);
  }
  layer_ = layer;
  return moved;
}

void LayerCache::move(const Target& target, ScreenPass& pass) {
  const Vec shift = target.fromPage.origin - target_.fromPage.origin;
  const Vec whole{std::round(shift.x), std::round(shift.y)};
  const Vec size = target.box.max;
  const bool slides = target.fromPage.u == target_.fromPage.u && target.fromPage.v == target_.fromPage.v &&
                      distance(shift, whole) < 0.01 && std::abs(whole.x) < size.x && std::abs(whole.y) < size.y;
  glBindFramebuffer(GL_FRAMEBUFFER, back_.framebuffer.id());
  glDisable(GL_SCISSOR_TEST);
  if (slides) {
    slide(static_cast<int>(whole.x), -static_cast<int>(whole.y));
  } else {
    glBindTexture(GL_TEXTURE_2D, front_.texture.id());
    pass.move(target_.fromPage * target.fromPage.inverse(), size);
  }
  std::swap(front_, back_);
  if (!slides || stale_.any()) return invalidate();
  // The picture has stayed sharp, and only the strips that come into view are new.
  if (whole.x != 0) stale_.mark(whole.x > 0 ? Box{{}, {whole.x, size.y}} : Box{{size.x + whole.x, 0}, size});
  if (whole.y != 0) stale_.mark(whole.y > 0 ? Box{{}, {size.x, whole.y}} : Box{{0, size.y + whole.y}, size});
}

// A plain copy, which without a GPU is much faster than a shader.
void LayerCache::slide(int right, int up) {
  glClear(GL_COLOR_BUFFER_BIT);
  glBindFramebuffer(GL_FRAMEBUFFER, front_.framebuffer.id());
  glBindTexture(GL_TEXTURE_2D, back_.texture.id());
  glCopyTexSubImage2D(GL_TEXTURE_2D, 0, std::max(0, right), std::max(0, up), std::max(0, -right), std::max(0, -up),
                      width() - std::abs(right), height() - std::abs(up));
}

Box LayerCache::refine(StrokeBatch& batch, Vec focus, FrameBudget& budget) {
  Box drawn;
  if (complete()) return drawn;
  glBindFramebuffer(GL_FRAMEBUFFER, front_.framebuffer.id());
  glBindTexture(GL_TEXTURE_2D, front_.texture.id());
  while (drawn.empty() || !budget.spent()) {
    const auto part = stale_.take(focus);
    if (!part) break;
    const StrokeBatch::Cost cost = plain() ? batch.draw(layer_, target_, *part) : paintPart(*part);
    if (repaintingAll_) vertices_ += cost.vertices;
    budget.vertices -= static_cast<double>(cost.sent);
    drawn.add(*part);
  }
  if (repaintingAll_) lastVertices_ = complete() ? vertices_ : std::max(lastVertices_, vertices_);
  repaintingAll_ = repaintingAll_ && !complete();
  return drawn;
}

StrokeBatch::Cost LayerCache::paintPart(const Box& part) {
  Canvas canvas(target_.box, part);
  Target narrowed = target_;
  narrowed.box = part;
  paint(layer_, narrowed, canvas);
  Image image = canvas.finish();
  for (int y = 0; y < image.height / 2; ++y)
    std::swap_ranges(image.at(0, y), image.at(0, y + 1), image.at(0, image.height - 1 - y));
  glTexSubImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(part.min.x), height() - static_cast<GLint>(part.max.y),
                  image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
  return {4 * canvas.capsules() + image.rgba.size() / 32, 0};
}

void LayerCache::invalidate() {
  stale_.mark(target_.box);
  repaintingAll_ = true;
  vertices_ = 0;
}

}  // namespace fp
