#include "features/motion/film.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "doc/picture.h"
#include "export/plan.h"

namespace fp {
namespace {

constexpr int kStripRows = 48;

// Whether the two differ only in their layers' paths.
bool stackedAlike(const Drawing& a, const Drawing& b) {
  return a.page == b.page && std::ranges::equal(a.layers, b.layers, [](const Layer& one, const Layer& other) {
           const bool curves = one.as<CurveLayer>() != nullptr && other.as<CurveLayer>() != nullptr;
           return one.visible == other.visible && one.opacity == other.opacity && one.overprint == other.overprint &&
                  (!curves || one.as<CurveLayer>()->style == other.as<CurveLayer>()->style);
         });
}

}  // namespace

FilmShape filmShape(const FilmOptions& options, Vec shown, double seconds) {
  const double scale = options.size / std::max(shown.x, shown.y);
  const auto side = [&](double mm) { return std::max(16, 2 * static_cast<int>(std::lround(mm * scale / 2))); };
  // A GIF counts in hundredths of a second, and browsers slow down one that asks for under two.
  const double fps =
      options.format == FilmFormat::gif ? 100 / std::max(2.0, std::ceil(100 / options.fps)) : options.fps;
  return {side(shown.x), side(shown.y), fps, 1 + static_cast<int>(std::ceil(seconds * fps)),
          static_cast<int>(std::lround(fps))};
}

Film::Film(motion::Animation animation, const std::optional<View>& view, const FilmShape& shape)
    : animation_(std::move(animation)),
      view_(view),
      shape_(shape),
      image_(shape.width, shape.height),
      stale_(static_cast<std::size_t>((shape.height + kStripRows - 1) / kStripRows)) {}

bool Film::work(int frame) {
  if (frame_ != frame) turnTo(frame);
  const auto strip = std::ranges::find_if_not(stale_, &Box::empty);
  if (strip == stale_.end()) return true;
  const Image part = picturePart(drawing_, target_, *strip);
  for (int y = 0; y < part.height; ++y)
    std::copy_n(part.at(0, y), 4 * part.width,
                image_.at(static_cast<int>(strip->min.x), static_cast<int>(strip->min.y) + y));
  *strip = {};
  return std::ranges::all_of(stale_, &Box::empty);
}

void Film::turnTo(int frame) {
  motion::Moment moment = animation_.at(motion::positionOf(frame, shape_.frames));
  const Target source = exportTarget(moment.drawing.page, {.view = moment.view ? moment.view : view_});
  const Target target = inPixels(source, shape_.width, shape_.height);
  if (frame_ && target.fromPage == target_.fromPage && stackedAlike(drawing_, moment.drawing)) {
    for (std::size_t i = 0; i < drawing_.layers.size(); ++i)
      for (const Box& box : changedBounds(drawing_.layers[i], moment.drawing.layers[i], target)) markStale(box);
  } else {
    markStale(target.box);
  }
  frame_ = frame;
  drawing_ = std::move(moment.drawing);
  target_ = target;
}

void Film::markStale(const Box& box) {
  const Box whole = box.snapped();
  for (std::size_t i = 0; i < stale_.size(); ++i) {
    const double top = static_cast<double>(i) * kStripRows;
    const Box part = whole.within({{0, top}, {1.0 * shape_.width, std::min<double>(top + kStripRows, shape_.height)}});
    if (part.size().x > 0 && part.size().y > 0) stale_[i].add(part);
  }
}

}  // namespace fp
