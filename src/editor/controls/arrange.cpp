
#include "editor/controls/arrange.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "editor/app.h"

namespace fp {
namespace {

class Arranger {
 public:
  Arranger(Ruler& ruler, bool compact) : ruler_(ruler), compact_(compact), row_(compact ? 44 : 26) {}

  // Lays a control out from the top of `room`, at its full width, and returns the height that it took. `room`'s own
  // height is what it fills if it can stretch; zero if that is not known.
  double put(Control& control, const Box& room) {
    const double given = std::max(control.height, room.size().y);
    double height = control.height > 0 ? control.height : std::max(given, 0.0);
    if (control.kind == Control::Kind::column) {
      height = putColumn(control, room, given);
    } else if (control.kind == Control::Kind::row) {
      const bool wraps = control.children.size() > 1 && room.size().y == 0 &&
                         std::ranges::all_of(control.children, [](const Control& each) {
                           return each.looksLikeButton() && !each.label.empty() && !each.fits;
                         });
      height =
          wraps ? putWrapped(control, room, given, control.gap) : putRow(addresses(control), room, given, control.gap);
    } else if (control.kind == Control::Kind::grid) {
      height = putGrid(control, room);
    } else if (control.kind == Control::Kind::choice) {
      height = putWrapped(control, room, row_, 0);
    } else if (control.kind == Control::Kind::paragraph) {
      height =
          kLineHeight * static_cast<double>(ruler_.lines(control.font, control.label.text(), room.size().x).size());
    } else if (height == 0) {
      height = usualHeight(control);
    }
    control.box = {room.min, {room.max.x, room.min.y + height}};
    return height;
  }

  // The width at which all of a menu's items show.
  double widthOfItems(const Control& list) {
    double most = 0;
    for (const Control& item : list.children)
      if (item.kind == Control::Kind::item)
        most = std::max(most, words(item.font, item.label) + words(Font::small, item.detail) + 32 +
                                  (item.mark != nullptr ? 18 : 0) + (item.icon != nullptr ? 28 : 0));
    return most;
  }

 private:
  static std::vector<Control*> addresses(Control& holder) {
    std::vector<Control*> all;
    for (Control& child : holder.children) all.push_back(&child);
    return all;
  }

  static Box strip(double left, double top, double width, double height = 0) {
    return {{left, top}, {left + width, top + height}};
  }

  [[nodiscard]] double usualHeight(const Control& control) const {
    if (control.kind == Control::Kind::space) return 0;
    if (control.kind == Control::Kind::rule) return 5;
    if (control.kind == Control::Kind::text) return control.font == Font::small ? 16 : 19;
    return row_;
  }

  double words(Font font, const Message& message) {
    return message.empty() ? 0 : std::ceil(ruler_.width(font, message.text()));
  }

  // The least at which all its words show.
  double leastWidth(const Control& control) {
    if (control.looksLikeButton()) {
      if (control.label.empty()) return control.width > 0 || !control.fits ? control.width : (compact_ ? 44 : 32);
      return std::max(control.width, words(control.font, control.label) + (control.fits ? 22 : 10) +
                                         (control.icon != nullptr ? 24 : 0));
    }
    if (control.width > 0) return control.width;
    if (control.kind == Control::Kind::segment) return words(Font::small, control.label) + 8;
    if (!control.fits) return 0;
    if (control.kind == Control::Kind::field)
      return std::max(control.cell, words(control.font, control.content()) + 10);
    // A label beside a slider leaves it room, and is set smaller or on two lines instead.
    if (control.kind == Control::Kind::text && control.cell > 0)
      return std::clamp(words(control.font, control.label), control.cell, control.cell + 40);
    if (control.kind != Control::Kind::row) return std::max(control.cell, words(control.font, control.label));
    double sum = -control.gap;
    for (const Control& child : control.children) sum += leastWidth(child) + control.gap;
    return sum;
  }

  // Those that stretch get equal shares, unless one's words need more than that and the others can spare it.
  std::vector<double> widthsOf(std::span<Control* const> children, double room) {
    std::vector<double> widths;
    std::vector<std::size_t> stretching;
    double wanted = 0;
    for (const Control* child : children) {
      const bool fixed = child->fits || child->width > 0;
      if (!fixed) stretching.push_back(widths.size());
      widths.push_back(leastWidth(*child));
      room -= fixed ? widths.back() : 0;
      wanted += fixed ? 0 : widths.back();
    }
    std::ranges::sort(stretching, [&](std::size_t a, std::size_t b) { return widths[a] > widths[b]; });
    const bool enough = wanted <= room;
    auto left = static_cast<double>(stretching.size());
    for (const std::size_t i : stretching) {
      widths[i] = std::max(enough ? widths[i] : 0, room / left--);
      room -= widths[i];
    }
    return widths;
  }

  double putRow(std::span<Control* const> children, const Box& room, double given, double gap) {
    const std::vector<double> widths =
        widthsOf(children, room.size().x - gap * (static_cast<double>(children.size()) - 1));
    double height = given;
    for (std::size_t i = 0; i < children.size(); ++i)
      height = std::max(height, put(*children[i], strip(0, 0, widths[i], given)));
    double left = room.min.x;
    for (std::size_t i = 0; i < children.size(); left += widths[i++] + gap) {
      Control& child = *children[i];
      const bool isLabel = child.kind == Control::Kind::text && child.cell > 0 && given == 0;
      const double own = child.height > 0 && child.children.empty() ? child.height : height;
      put(child, strip(left, room.min.y + (height - own) / 2, widths[i], isLabel ? std::min(own, row_) : own));
    }
    return height;
  }

  double putColumn(Control& column, const Box& room, double given) {
    const auto stack = [&](double spare) {
      double top = room.min.y;
      for (Control& child : column.children) {
        const double width = child.width > 0 ? std::min(child.width, room.size().x) : room.size().x;
        const double taken =
            put(child, strip(room.centre().x - width / 2, top, width, child.kind == Control::Kind::space ? spare : 0));
        if (taken > 0) top += taken + column.gap;
      }
      return std::max(0.0, top - column.gap - room.min.y);
    };
    const double height = stack(0);
    const auto stretches = [](const Control& child) { return child.kind == Control::Kind::space && child.height == 0; };
    if (given > height + column.gap && std::ranges::any_of(column.children, stretches))
      stack(given - height - column.gap);
    return std::max(given, height);
  }

  double putGrid(Control& grid, const Box& room) {
    const double span = room.size().x + grid.gap;
    const std::size_t across =
        grid.across > 0
            ? grid.across
            : std::max<std::size_t>(1, static_cast<std::size_t>(std::max(0.0, span) / (grid.cell + grid.gap)));
    const double pitch = span / static_cast<double>(across);
    const bool captioned = std::ranges::any_of(
        grid.children, [](const Control& each) { return each.kind == Control::Kind::tile && !each.label.empty(); });
    const double height =
        (grid.height > 0 ? grid.height : std::floor(pitch - grid.gap)) + (captioned ? kTileCaption : 0);
    double bottom = room.min.y - grid.gap;
    std::size_t place = 0;
    for (Control& child : grid.children) {
      if (place == 0) bottom += height + grid.gap;
      child.box = strip(room.min.x + pitch * static_cast<double>(place), bottom - height, pitch - grid.gap, height);
      place = (place + 1) % across;
    }
    return std::max(0.0, bottom - room.min.y);
  }

  // In as few rows as its children's words allow.
  double putWrapped(Control& holder, const Box& room, double high, double gap) {
    const std::vector<Control*> all = addresses(holder);
    const auto rowFrom = [&](std::size_t first, std::size_t count) {
      return std::span(all).subspan(first, std::min(count, all.size() - first));
    };
    const auto fit = [&](std::size_t count) {
      for (std::size_t first = 0; first < all.size(); first += count) {
        double sum = -gap;
        for (const Control* each : rowFrom(first, count)) sum += leastWidth(*each) + gap;
        if (sum > room.size().x) return false;
      }
      return true;
    };
    std::size_t count = all.size();
    for (std::size_t rows = 2; count > 1 && !fit(count); ++rows) count = (all.size() + rows - 1) / rows;
    double top = room.min.y;
    for (std::size_t first = 0; first < all.size(); first += count)
      top += putRow(rowFrom(first, count), strip(room.min.x, top, room.size().x), high, gap) + gap;
    return std::max(0.0, top - gap - room.min.y);
  }

  Ruler& ruler_;
  bool compact_;
  double row_;
};

// What is on a pad is part of a picture, and is not mirrored.
void carry(Control& control, const Frame& frame) {
  control.box = control.box.mapped(frame);
  for (Control& child : control.children) {
    if (child.place) {
      child.box = child.place(control.box);
    } else {
      carry(child, frame);
    }
  }
}

// Below the control that opened it, or above if that is low on the screen.
Box popupBox(const Box& opener, Vec size, const Screen& screen) {
  constexpr double kMargin = 4;
  const bool above = opener.centre().y > screen.size.y / 2;
  const double height = std::min(size.y, (above ? opener.min.y : screen.size.y - opener.max.y) - 2 * kMargin);
  const double left = std::max(
      kMargin, std::min(screen.mirrored ? opener.max.x - size.x : opener.min.x, screen.size.x - size.x - kMargin));
  const double top = above ? opener.min.y - kMargin - height : opener.max.y + kMargin;
  return {{left, top}, {left + size.x, top + height}};
}

Box dialogBox(double top, Vec size, const Screen& screen) {
  size.y = std::min(size.y, screen.size.y - std::max(8.0, top) - 8);
  const Vec corner{std::round((screen.size.x - size.x) / 2), top > 0 ? top : std::round((screen.size.y - size.y) / 2)};
  return {corner, corner + size};
}

}  // namespace

std::vector<std::string_view> Ruler::lines(Font font, std::string_view text, double most) {
  const auto afterCharacter = [&](std::size_t at) {
    ++at;
    while (at < text.size() && (static_cast<unsigned char>(text[at]) & 0xc0U) == 0x80) ++at;
    return at;
  };
  // Chinese and Japanese break between any two characters, but not before a mark that closes.
  const auto isWide = [&](std::size_t at) { return static_cast<unsigned char>(text[at]) >= 0xE3; };
  const auto closes = [&](std::size_t at) {
    return std::string_view("、。，．：；！？）」』ーっッ").find(text.substr(at, 3)) != std::string_view::npos;
  };
  const auto afterWord = [&](std::size_t at) {
    std::size_t end = afterCharacter(at);
    while (end < text.size() && text[end] != ' ' && (closes(end) || !(isWide(at) || isWide(end))))
      at = std::exchange(end, afterCharacter(end));
    return end;
  };
  const auto longest = [&](std::size_t end, const auto& next) {
    while (end < text.size() && width(font, text.substr(0, next(end))) <= most) end = next(end);
    return end;
  };
  std::vector<std::string_view> all;
  while (!text.empty()) {
    std::size_t end = longest(0, afterWord);
    if (end == 0) end = longest(afterCharacter(0), afterCharacter);
    all.push_back(text.substr(0, end));
    text.remove_prefix(std::min(text.find_first_not_of(' ', end), text.size()));
  }
  return all;
}

void arrange(Panes& panes, Ruler& ruler, const Scrolls& scrolls) {
  const Screen& screen = panes.app().state().screen;
  Arranger arranger(ruler, panes.layout().compact);
  for (Pane& pane : panes.all) {
    const bool floats = pane.kind >= Pane::Kind::dialog;
    const double wanted =
        std::max(pane.box.size().x, floats ? arranger.widthOfItems(pane.body) + 2 * pane.padding.x : 0);
    const double width =
        floats ? std::min(wanted, screen.size.x - (pane.kind == Pane::Kind::dialog ? 16 : 8)) : pane.box.size().x;
    // The inspector keeps room for its scroll bar.
    const double inner = width - 2 * pane.padding.x - (pane.kind == Pane::Kind::inspector ? 6 : 0);
    const double given = pane.body.kind == Control::Kind::row ? pane.box.size().y - 2 * pane.padding.y : 0;
    const Vec size{width, arranger.put(pane.body, {{}, {inner, given}}) + 2 * pane.padding.y};
    if (pane.kind == Pane::Kind::dialog) pane.box = dialogBox(pane.box.min.y, size, screen);
    if (pane.kind == Pane::Kind::popup) pane.box = popupBox(panes.find(pane.name)->box, size, screen);
    if (floats || pane.kind == Pane::Kind::inspector) pane.overflow = std::max(0.0, size.y - pane.box.size().y);
    if (const auto found = scrolls.find(pane.name); found != scrolls.end())
      pane.scroll = std::clamp(found->second, 0.0, pane.overflow);
    const Vec corner = pane.box.min + pane.padding - Vec{0, std::round(pane.scroll)};
    carry(pane.body, screen.mirrored ? Frame{corner + Vec{inner, 0}, {-1, 0}, {0, 1}} : Frame::shift(corner));
  }
}

Box grooveOf(const Control& slider, bool compact) {
  const double radius = compact ? 10 : 7;
  return {{slider.box.min.x + radius, slider.box.centre().y - 2},
          {slider.box.max.x - radius, slider.box.centre().y + 2}};
}

Box scrollThumbOf(const Pane& pane) {
  if (pane.overflow < 1) return {};
  const double room = pane.box.size().y;
  const double length = std::max(24.0, room * room / (room + pane.overflow));
  const double top = pane.box.min.y + (room - length) * pane.scroll / pane.overflow;
  return {{pane.box.max.x - 10, top}, {pane.box.max.x, top + length}};
}

}  // namespace fp
