
#include "ui/list_sketch.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <variant>

namespace fp::ui {
namespace {

// ImGui has only floats, and a deep zoom puts most points far off. Beyond this many pixels they are cut or left out.
constexpr double kFarOff = 1e5;

bool isNear(Vec p) { return std::abs(p.x) < kFarOff && std::abs(p.y) < kFarOff; }

}  // namespace

ListSketch::~ListSketch() {
  while (list_._ClipRectStack.Size > clips_) list_.PopClipRect();
}

ImU32 ListSketch::packed(const Paint& paint) const {
  const auto* shade = std::get_if<Shade>(&paint.colour);
  const Colour colour =
      shade != nullptr ? easel_.theme[static_cast<std::size_t>(*shade)] : std::get<Colour>(paint.colour);
  return IM_COL32(colour.red, colour.green, colour.blue, std::lround(255 * std::clamp(paint.opacity, 0.0, 1.0)));
}

Box ListSketch::room() const {
  const ImVec4 clip = list_._ClipRectStack.back();
  return {Vec{clip.x, clip.y} / easel_.screen.ratio, Vec{clip.z, clip.w} / easel_.screen.ratio};
}

void ListSketch::line(Vec from, Vec to, Paint paint, double width) {
  if (const auto part = clip({from, to}, room().grown(10)))
    list_.AddLine(device(part->from), device(part->to), packed(paint), device(width));
}

void ListSketch::path(std::span<const Vec> points, Paint paint, double width) {
  if (!std::ranges::all_of(points, isNear)) {
    for (std::size_t i = 1; i < points.size(); ++i) line(points[i - 1], points[i], paint, width);
    return;
  }
  for (const Vec p : points) list_.PathLineTo(device(p));
  list_.PathStroke(packed(paint), 0, device(width));
}

void ListSketch::polygon(std::vector<Vec> corners, Paint paint, bool smooth) {
  if (corners.size() < 3 || !std::ranges::all_of(corners, isNear)) return;
  // ImGui smooths the outer side only of corners that go clockwise.
  double turn = 0;
  for (std::size_t i = 2; i < corners.size(); ++i) turn += cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  if (turn < 0) std::ranges::reverse(corners);
  const ImDrawListFlags flags = list_.Flags;
  if (!smooth) list_.Flags = ImDrawListFlags_None;
  for (const Vec p : corners) list_.PathLineTo(device(p));
  list_.PathFillConvex(packed(paint));
  list_.Flags = flags;
}

void ListSketch::circle(Vec centre, double radius, Paint paint, double width) {
  if (!room().grown(radius + width).contains(centre)) return;
  if (width == 0) return list_.AddCircleFilled(device(centre), device(radius), packed(paint));
  list_.AddCircle(device(centre), device(radius), packed(paint), 0, device(width));
}

void ListSketch::box(const Box& box, Paint paint, double rounding, double width) {
  if (!box.meets(room())) return;
  if (width == 0) return list_.AddRectFilled(pixel(box.min), pixel(box.max), packed(paint), device(rounding));
  list_.AddRect(pixel(box.min), pixel(box.max), packed(paint), device(rounding), 0,
                std::max(1.F, std::round(device(width))));
}

// Words that are too long are set smaller, on two lines if that lets them be larger.
void ListSketch::text(const Box& box, std::string_view text, Font font, Paint paint, Align align) {
  constexpr double kSmallest = 0.76;
  if (text.empty() || !box.meets(room())) return;
  Typesetter& type = easel_.type;
  if (font == Font::large) return write(box, text, font, box.size().y / type.height(font), paint, align);
  const double single = box.size().x / std::max(1.0, type.width(font, text) - 1);
  if (single >= 1 || font == Font::icons) return write(box, text, font, 1, paint, align);
  for (int step = 0; step < 5; ++step) {
    const double scale = std::min(0.93, box.size().y / 2 / type.height(font)) - 0.04 * step;
    if (scale < std::max(kSmallest, single)) break;
    const std::vector<std::string_view> lines = type.lines(font, text, box.size().x / scale);
    if (lines.size() != 2) continue;
    const bool midWord =
        lines[0].size() + lines[1].size() == text.size() && static_cast<unsigned char>(lines[1][0]) < 0xE3;
    if (midWord) continue;
    const double middle = box.centre().y;
    const double high = type.height(font) * scale;
    write({{box.min.x, middle - high}, {box.max.x, middle}}, lines[0], font, scale, paint, align);
    return write({{box.min.x, middle}, {box.max.x, middle + high}}, lines[1], font, scale, paint, align);
  }
  write(box, text, font, std::max(single, kSmallest), paint, align);
}

void ListSketch::write(const Box& box, std::string_view text, Font font, double scale, Paint paint, Align align) {
  const double spare = box.size().x - easel_.type.width(font, text) * scale;
  const bool cut = spare < -1.5 && font != Font::large && font != Font::icons;
  if (easel_.cut != nullptr) {
    if (cut) easel_.cut->emplace_back(text);
    return;
  }
  const double share = static_cast<int>(align) / 2.0;
  const double top = box.centre().y - easel_.type.height(font) * scale / 2;
  const auto put = [&](std::string_view words, double left, float from, float to) {
    easel_.type.write(list_, easel_.pictures, font, {std::floor(device(left)), std::floor(device(top))}, packed(paint),
                      words, {from, -FLT_MAX, to, FLT_MAX}, static_cast<float>(scale));
  };
  if (!cut) return put(text, box.min.x + spare * (easel_.screen.mirrored ? 1 - share : share), -FLT_MAX, FLT_MAX);
  const double dots = easel_.type.width(font, "…") * scale;
  // In UTF-8, these bytes start the letters of Hebrew and Arabic, whose words begin at the right.
  const auto lead = static_cast<unsigned char>(text.front());
  const bool fromRight = lead >= 0xd6 && lead <= 0xdb;
  put(text, box.min.x + (fromRight ? spare : 0), device(box.min.x + (fromRight ? dots : 0)) - 1,
      device(box.max.x - (fromRight ? 0 : dots)) + 1);
  put("…", fromRight ? box.min.x : box.max.x - dots, -FLT_MAX, FLT_MAX);
}

void ListSketch::paragraph(const Box& box, std::string_view words, Font font, Paint paint, Align align) {
  Box row{box.min, {box.max.x, box.min.y + kLineHeight}};
  for (const std::string_view each : easel_.type.lines(font, words, box.size().x)) {
    text(row, each, font, paint, align);
    row = row.mapped(Frame::shift({0, kLineHeight}));
  }
}

Vec ListSketch::sizeOf(std::string_view words, Font font, double most) {
  Vec size;
  for (const std::string_view each : easel_.type.lines(font, words, most))
    size = {std::max(size.x, std::ceil(easel_.type.width(font, each)) + 1), size.y + kLineHeight};
  return size;
}

void ListSketch::label(Vec foot, const Message& text, Font font, Colour plate) {
  constexpr double kLargeHeight = 22;
  const std::string words = text.text();
  const Box within = easel_.layout.viewport.within(room());
  const Vec padding = font == Font::small ? Vec{8, 2} : Vec{14, font == Font::large ? 5.0 : 7.0};
  const Vec size =
      padding * 2 + (font == Font::large
                         ? Vec{easel_.type.width(font, words) * kLargeHeight / easel_.type.height(font), kLargeHeight}
                         : sizeOf(words, font, within.size().x - 48));
  const Vec corner{std::max(within.min.x, std::min(foot.x - size.x / 2, within.max.x - size.x)),
                   std::max(within.min.y, std::min(foot.y - size.y, within.max.y - size.y))};
  const Box inside{corner + padding, corner + size - padding};
  box({corner, corner + size}, plate, kLineHeight / 2 + padding.y, 0);
  if (font == Font::large) return this->text(inside, words, font, kHalo, Align::centre);
  paragraph(inside, words, font, kHalo, Align::centre);
}

void ListSketch::picture(const Box& box, const Tile& tile, double rounding) {
  if (!box.overlaps(room()) || easel_.cut != nullptr) return;
  // From its size alone, so that scrolling does not make it anew.
  const ImVec2 size = pixel(box.size());
  const ImVec2 corner = pixel(box.min);
  const int width = std::max(1, static_cast<int>(size.x));
  const int height = std::max(1, static_cast<int>(size.y));
  const auto texture = easel_.pictures.gradually(fmt::format("{} {}x{}", tile.key, width, height), box,
                                                 [&] { return tile.make(width, height); });
  if (!texture) return;
  list_.AddImageRounded(*texture, corner, {corner.x + size.x, corner.y + size.y}, {0, 0}, {1, 1}, IM_COL32_WHITE,
                        device(rounding));
}

void ListSketch::confine(const Box& box) { list_.PushClipRect(pixel(box.min), pixel(box.max), true); }

}  // namespace fp::ui
