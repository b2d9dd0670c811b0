
#include "ui/looks.h"

#include <algorithm>
#include <cmath>
#include <string>

namespace fp::ui {
namespace {

using Kind = Control::Kind;
using Look = Control::Look;

Box withHeight(const Box& box, double height) {
  const double spare = std::max(0.0, box.size().y - height) / 2;
  return {{box.min.x, box.min.y + spare}, {box.max.x, box.max.y - spare}};
}

Box narrowed(const Box& box, double by) { return {box.min + Vec{by, 0}, box.max - Vec{by, 0}}; }

class ControlPainter {
 public:
  ControlPainter(ListSketch& sketch, const Control* lit)
      : sketch_(sketch),
        lit_(lit),
        compact_(sketch.easel().layout.compact),
        mirrored_(sketch.easel().screen.mirrored) {}

  void paint(const Control& control) {
    if (!control.box.meets(sketch_.room())) return;
    const Box& box = control.box;
    switch (control.kind) {
      case Kind::choice:
        sketch_.box(withHeight(box, box.size().y - (compact_ ? 6 : 0)), Shade::sunken, 6, 0);
        [[fallthrough]];
      case Kind::column:
      case Kind::row:
      case Kind::grid:
        for (const Control& child : control.children) paint(child);
        return;
      case Kind::space:
      case Kind::handle:
        return;
      case Kind::rule:
        return sketch_.box(withHeight(box, 1), Shade::sunken, 0, 0);
      case Kind::text:
      case Kind::heading:
        return write(box, control.label, control.font, control.ink.value_or(Shade::muted), control.align);
      case Kind::paragraph:
        return sketch_.paragraph(box, control.label.text(), control.font, control.ink.value_or(Shade::muted),
                                 control.align);
      case Kind::picture:
      case Kind::pad:
        return drawn(control, box);
      case Kind::button:
        return button(control);
      case Kind::item:
        return item(control);
      case Kind::fold:
        return fold(control);
      case Kind::segment:
        return segment(control);
      case Kind::tab:
        return tab(control);
      case Kind::tile:
        return tile(control);
      case Kind::toggle:
        return toggle(control);
      case Kind::slider:
        return slider(control);
      case Kind::field:
        return control.looksLikeButton() ? button(control) : field(control);
    }
  }

 private:
  [[nodiscard]] bool isLit(const Control& control) const { return &control == lit_ && control.enabled; }
  [[nodiscard]] Shade quiet(const Control& control) const {
    if (!control.enabled) return Shade::disabled;
    if (control.on == true && control.kind != Kind::toggle) return Shade::accent;
    return isLit(control) ? Shade::text : Shade::muted;
  }

  // Cuts a piece off one end of `box`.
  [[nodiscard]] Box cut(Box& box, Align end, double width) const {
    Box piece = box;
    if ((end == Align::start) != mirrored_) {
      piece.max.x = box.min.x += width;
    } else {
      piece.min.x = box.max.x -= width;
    }
    return piece;
  }

  double widthOf(const Message& words, Font font) { return std::ceil(sketch_.easel().type.width(font, words.text())); }
  void write(const Box& box, const Message& words, Font font, Paint paint, Align align = Align::start) {
    sketch_.text(box, words.text(), font, paint, align);
  }
  void icon(const Box& box, const char* code, Paint paint, Align align) {
    sketch_.text(box, code, Font::icons, paint, align);
  }

  void drawn(const Control& control, const Box& box) {
    ListSketch own = sketch_.inner();
    if (control.draw) control.draw(own, box);
  }

  // Returns the colour of what is written on it.
  Shade plate(const Control& control) {
    const bool selected = (control.on == true && control.mark == nullptr) || control.open == true;
    if (control.look == Look::primary && control.enabled) {
      sketch_.box(control.box, isLit(control) ? Shade::accentHover : Shade::accent, 6, 0);
      return Shade::onAccent;
    }
    if (selected) {
      sketch_.box(control.box, Shade::accentSoft, 6, 0);
      if (control.on == true) sketch_.box(control.box, Shade::accent, 6, 1);
      return Shade::accent;
    }
    if (isLit(control) || control.look != Look::plain)
      sketch_.box(control.box, isLit(control) ? Shade::sunken : Shade::raised, 6, 0);
    if (control.look != Look::plain) sketch_.box(control.box, Shade::border, 6, 1);
    return control.enabled ? Shade::text : Shade::disabled;
  }

  void button(const Control& control) {
    const Shade shade = plate(control);
    Box rest = control.box;
    if (control.icon != nullptr && control.label.empty())
      return icon(rest, control.icon, control.ink.value_or(shade), Align::centre);
    if (control.icon != nullptr) {
      rest = narrowed(rest, std::max(0.0, (rest.size().x - widthOf(control.label, control.font) - 24) / 2));
      icon(cut(rest, Align::start, 24), control.icon, shade, Align::start);
    }
    write(rest, control.label, control.font, shade, Align::centre);
  }

  void item(const Control& control) {
    const Shade shade = plate(control);
    Box rest = control.draw ? narrowed(control.box, 5) : narrowed(control.box, 10);
    if (control.draw) {
      drawn(control, withHeight(cut(rest, Align::start, control.cell), rest.size().y - 10));
      rest = narrowed(rest, 8);
    }
    if (control.icon != nullptr) {
      const Box place = cut(rest, Align::start, 28);
      // A layer's own colour may be that of the panel.
      if (control.ink) sketch_.disc(place.centre() + Vec{mirrored_ ? 5.0 : -5.0, 0}, 11, kHalo);
      icon(place, control.icon, control.ink.value_or(shade), Align::start);
    }
    if (control.mark != nullptr) icon(cut(rest, Align::end, 18), control.mark, quiet(control), Align::end);
    if (!control.detail.empty()) {
      const Paint paint = control.look == Look::outlined ? Shade::accent : quiet(control);
      write(cut(rest, Align::end, widthOf(control.detail, Font::small) + 4), control.detail, Font::small, paint,
            Align::end);
    }
    write(rest, control.label, control.font, shade);
  }

  void fold(const Control& control) {
    Box rest = control.box;
    icon(cut(rest, Align::end, 20), control.mark, quiet(control), Align::end);
    write(rest, control.label, control.font, Shade::text);
  }

  void segment(const Control& control) {
    const Box chip = withHeight(control.box, compact_ ? 38 : 26).grown(-2);
    if (control.on == true) {
      sketch_.box(chip, Shade::raised, 4, 0);
      sketch_.box(chip, Shade::edge, 4, 1);
    }
    write(control.box, control.label, Font::small, quiet(control), Align::centre);
  }

  void tab(const Control& control) {
    const Box& box = control.box;
    write(box, control.label, Font::bold, quiet(control), Align::centre);
    sketch_.box({{box.min.x, box.max.y - (control.on == true ? 2 : 1)}, box.max},
                control.on == true ? Shade::accent : Shade::border, 0, 0);
  }

  void tile(const Control& control) {
    Box box = control.box;
    if (!control.label.empty()) {
      box.max.y -= kTileCaption;
      write(narrowed({{box.min.x, box.max.y}, control.box.max}, -2), control.label, Font::small, quiet(control),
            Align::centre);
    }
    drawn(control, box);
    if (!control.detail.empty()) {
      const Box badge = narrowed({{box.min.x, box.max.y - 22}, box.max - Vec{0, 4}},
                                 std::max(2.0, (box.size().x - widthOf(control.detail, Font::small)) / 2 - 6));
      sketch_.box(badge, Shade::caution, 9, 0);
      write(badge, control.detail, Font::small, Shade::text, Align::centre);
    }
    if (control.on == true) return sketch_.box(box, Shade::accent, 5, 2.4);
    sketch_.box(box, isLit(control) ? Shade::muted : Shade::border, 5, 1);
  }

  void toggle(const Control& control) {
    Box rest = control.box;
    const Box pill = withHeight(cut(rest, Align::end, compact_ ? 42 : 30), compact_ ? 24 : 18);
    const double radius = pill.size().y / 2;
    const bool on = control.on == true;
    sketch_.box(pill, {on ? Shade::accent : Shade::edge, control.enabled ? 1 : 0.4}, radius, 0);
    sketch_.disc({on != mirrored_ ? pill.max.x - radius : pill.min.x + radius, pill.centre().y}, radius - 2,
                 Shade::raised);
    write(rest, control.label, control.font, quiet(control));
  }

  // One that is outlined has its own picture for a track.
  void slider(const Control& control) {
    const Box groove = grooveOf(control, compact_);
    const double radius = groove.min.x - control.box.min.x;
    const double wanted = control.track.shareOf(control.value);
    Box rest = groove;
    const Box filled = cut(rest, Align::start, groove.size().x * (wanted > 0 ? std::min(wanted, 1.0) : 0));
    const Vec knob{mirrored_ ? filled.min.x : filled.max.x, groove.centre().y};
    const Shade shade = control.enabled ? Shade::accent : Shade::disabled;
    if (control.look == Look::outlined) {
      drawn(control, groove.grown(4));
    } else {
      sketch_.box(groove, Shade::border, 2, 0);
      sketch_.box(filled, shade, 2, 0);
      drawn(control, groove);
    }
    sketch_.disc(knob, radius, isLit(control) ? Shade::accentHover : shade);
    sketch_.disc(knob, radius - 2, Shade::raised);
  }

  void field(const Control& control) {
    const Box box = control.height > 0 ? control.box : withHeight(control.box, compact_ ? 34 : 24);
    const bool filled = control.enabled && (control.numeric || !control.text.empty());
    sketch_.box(box, Shade::raised, 5, 0);
    sketch_.box(box, isLit(control) ? Shade::text : Shade::edge, 5, 1);
    if (control.lines && filled) return linesOfField(control, box.grown(-5));
    write(control.lines ? firstRowOf(box.grown(-5)) : narrowed(box, 5), control.content(), control.font,
          filled ? Shade::text : Shade::muted, control.align);
  }

  static Box firstRowOf(const Box& box) { return {box.min, {box.max.x, box.min.y + 18}}; }

  // As many as there is room for.
  void linesOfField(const Control& control, Box room) {
    for (std::string_view rest = control.text; !rest.empty() && room.contains(firstRowOf(room));) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      sketch_.text(firstRowOf(room), line, control.font, Shade::text, control.align);
      room.min.y = firstRowOf(room).max.y;
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    }
  }

  ListSketch& sketch_;
  const Control* lit_;
  bool compact_;
  bool mirrored_;
};

// A border along the side that faces the picture.
Box edgeOf(const Box& box, const Box& picture) {
  Box edge = box;
  if (box.size().x >= picture.size().x && (picture.centre().y <= box.min.y || picture.centre().y >= box.max.y)) {
    (box.max.y <= picture.min.y ? edge.min.y = box.max.y - 1 : edge.max.y = box.min.y + 1);
  } else {
    (box.max.x <= picture.min.x ? edge.min.x = box.max.x - 1 : edge.max.x = box.min.x + 1);
  }
  return edge;
}

}  // namespace

void paintContent(ListSketch& sketch, const Pane& pane, const Control* lit) {
  ControlPainter(sketch, lit).paint(pane.body);
}

void paintPane(ListSketch& sketch, const Pane& pane, const Control* lit) {
  if (pane.kind == Pane::Kind::dialog) sketch.box({{}, sketch.easel().screen.size}, {kLead, 0.35}, 0, 0);
  const double rounding = pane.kind >= Pane::Kind::card ? 8 : 0;
  sketch.box(pane.box, pane.kind == Pane::Kind::popup ? Shade::raised : Shade::panel, rounding, 0);
  if (rounding > 0) {
    sketch.box(pane.box, Shade::border, rounding, 1);
  } else {
    sketch.box(edgeOf(pane.box, sketch.easel().layout.viewport), Shade::border, 0, 0);
  }
  sketch.confine(pane.box.grown(pane.overflow > 0 ? -1 : 0));
  paintContent(sketch, pane, lit);
  if (const Box thumb = scrollThumbOf(pane); !thumb.empty()) sketch.box(thumb.grown(-2.5), Shade::edge, 3, 0);
}

void paintTooltip(ListSketch& sketch, const Control& control) {
  constexpr double kWidest = 240;
  constexpr Vec kPadding{8, 4};
  const bool nameless = control.label.empty() &&
                        (control.looksLikeButton() || control.kind == Kind::tile || control.kind == Kind::handle);
  const bool keyed = !control.shortcut.empty() && control.kind != Kind::item;
  const Message name = keyed ? "{} ({})"_t(control.spoken(), control.shortcut) : control.spoken();
  const std::string first = nameless || keyed ? name.text() : std::string();
  const std::string second = (control.enabled ? control.help : control.obstacle).text();
  if ((first.empty() && second.empty()) || control.open == true) return;
  const Vec above = sketch.sizeOf(first, Font::small, kWidest);
  const Vec below = sketch.sizeOf(second, Font::small, kWidest);
  const Vec size = Vec{std::max(above.x, below.x), above.y + below.y} + kPadding * 2;
  const Vec room = sketch.easel().screen.size - size - kPadding;
  const Box& box = control.box;
  const Box& strip = sketch.easel().layout.tools;
  Vec at{box.centre().x - size.x / 2, box.max.y + 6 > room.y ? box.min.y - size.y - 6 : box.max.y + 6};
  if (strip.contains(box) && strip.size().x < strip.size().y)
    at = {sketch.easel().screen.mirrored ? box.min.x - size.x - 8 : box.max.x + 8, box.centre().y - size.y / 2};
  at = {std::max(kPadding.x, std::min(at.x, room.x)), std::max(kPadding.y, std::min(at.y, room.y))};
  sketch.box({at, at + size}, Shade::text, 5, 0);
  sketch.paragraph({at + kPadding, at + size - kPadding}, first, Font::small, Shade::panel, Align::start);
  sketch.paragraph({at + kPadding + Vec{0, above.y}, at + size - kPadding}, second, Font::small,
                   {Shade::panel, first.empty() ? 1 : 0.8}, Align::start);
}

}  // namespace fp::ui
