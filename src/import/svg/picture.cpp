#include "import/svg/picture.h"

#include "base/names.h"
#include "base/words.h"
#include "geom/area_boolean.h"
#include "import/svg/dashes.h"
#include "import/svg/gradient.h"
#include "import/svg/styles.h"
#include "import/text_file.h"

namespace fp::svg {
namespace {

using pugi::xml_node;

constexpr int kDeepest = 64;
constexpr std::size_t kMostElements = 20'000;  // Counting each use of one.
constexpr std::size_t kMostDashes = 1000;
constexpr double kFineness = 4000;  // Curves are followed to within their shape's size over this.
constexpr auto kShapes = names("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

std::string listOf(const std::set<std::string>& words) {
  std::string list;
  for (const std::string& word : words) list += (list.empty() ? "" : ", ") + word;
  return list;
}

// Leaves of a mark what lies in `room`. Returns whether that cut anything off.
bool keepWithin(Mark& mark, const Area& room) {
  const Box box = boundsOf(room);
  const auto isCorner = [&](Vec p) { return std::ranges::count(box.corners(), p) > 0; };
  const bool isBox = room.size() == 1 && room[0].size() == 4 && std::ranges::all_of(room[0], isCorner);
  if (isBox && box.grown(length(box.size()) / 1000).contains(boundsOf(mark.area))) return false;
  Area inside = combined(mark.area, room, Combine::intersect);
  if (extentOf(inside) >= 0.999 * extentOf(mark.area)) return false;
  mark = {std::move(inside), {}, mark.paint};
  return true;
}

bool looksWhite(const Mark& mark) { return mark.paint.colour.luma() >= 0.9; }

// Whether white shapes lie on no other mark, so that they would be lost on white paper.
bool needGround(std::span<const Mark> marks) {
  if (std::ranges::none_of(marks, looksWhite)) return false;
  Area grounded;
  double lost = 0;
  for (const Mark& mark : marks) {
    if (looksWhite(mark)) lost += mark.paint.opacity * extentOf(combined(mark.area, grounded, Combine::subtract));
    grounded = combined(grounded, mark.area, Combine::unite);
  }
  return lost > extentOf(grounded) / 50;
}

// How an element with a view box places its content in a box.
Frame viewIn(xml_node content, const Box& box) {
  const Box view = viewBoxOf(content);
  if (view.empty()) return Frame::shift(box.min);
  if (trimmed(content.attribute("preserveAspectRatio").value()) != "none") return fitInto(view, box);
  return Frame{box.min, {box.size().x / view.size().x, 0}, {0, box.size().y / view.size().y}} * Frame::shift(-view.min);
}

// What a viewer shows of a file: more than its view box, if its size has another shape.
Box shownOf(xml_node root, const Box& view, Vec size) {
  const std::string_view fitting = root.attribute("preserveAspectRatio").value();
  const auto says = [&](const char* word) { return fitting.find(word) != std::string_view::npos; };
  if (std::min(size.x, size.y) <= 1e-9 || says("none") || says("slice")) return view;
  const Vec spare = size * std::max(view.size().x / size.x, view.size().y / size.y) - view.size();
  const auto share = [&](const char* least, const char* most) { return says(least) ? 0 : says(most) ? 1 : 0.5; };
  const Vec before{spare.x * share("xMin", "xMax"), spare.y * share("YMin", "YMax")};
  return {view.min - before, view.max + spare - before};
}

// A <switch> shows the first child whose conditions hold.
bool passes(xml_node node) {
  const pugi::xml_attribute language = node.attribute("systemLanguage");
  return node.type() == pugi::node_element && node.attribute("requiredExtensions").empty() &&
         (language.empty() || std::string_view(language.value()).find("en") != std::string_view::npos) &&
         std::ranges::count(names("title", "desc", "metadata"), localName(node)) == 0;
}

class Reader {
 public:
  Reader(xml_node root, const CurveLimit& limit, int bands) : root_(root), limit_(limit), bands_(bands) {
    root.find_node([&](xml_node node) {
      if (const std::string_view id = node.attribute("id").value(); !id.empty()) byId_.emplace(id, node);
      if (localName(node) == "script") leaveOut("scripts"_t);
      if (localName(node).starts_with("animate")) leaveOut("animation"_t);
      for (const xml_node text : node.children())
        if (localName(node) == "style" && !sheet_.add(text.value())) leaveOut("complex style rules"_t);
      return false;
    });
    const Vec size{lengthOf(root.attribute("width").value(), 0), lengthOf(root.attribute("height").value(), 0)};
    picture_.page = viewBoxOf(root);
    if (picture_.page.empty() && std::min(size.x, size.y) > 1e-9) picture_.page = {{}, size};
    whole_ = picture_.page.empty() ? Vec{100, 100} : picture_.page.size();
    if (!picture_.page.empty()) shown_ = shownOf(root, picture_.page, size);
  }

  Result<Picture> read() {
    visit(root_, {}, picture_.marks);
    if (curves_ > limit_.most) return fail(limit_.refusal);
    if (visited_ > kMostElements)
      return fail("The SVG file is too intricate for clip art."_t, "Save just one leaf or flower, and simplify it."_t);
    if (!picture_.page.empty()) keepToPage();
    if (const Box box = picture_.bounds(); box.empty() || length(box.size()) < 1e-9)
      return fail(picture_.unused.empty() ? "The SVG file has no shapes."_t
                                          : "The SVG file has no shapes, only {}."_t(listOf(picture_.unused)),
                  "Convert what it shows to paths, and save it again."_t);
    return std::move(picture_);
  }

 private:
  // What an element takes from those round it.
  struct Context {
    Properties properties;
    Frame frame;
    double opacity = 1;
    int depth = 0;
    bool clips = false;  // Only its shapes' insides count.
  };

  void leaveOut(Phrase what) { picture_.unused.insert(what.text()); }
  [[nodiscard]] bool spent() const { return visited_ > kMostElements || curves_ > limit_.most; }

  // A file that has nothing on its page was meant all the same.
  void keepToPage() {
    std::vector<Mark>& marks = picture_.marks;
    const Box page = picture_.page;
    const auto isOff = [&](const Mark& mark) { return !boundsOf(mark.area).overlaps(shown_); };
    if (std::ranges::all_of(marks, isOff)) {
      picture_.page = {};
      return;
    }
    if (std::erase_if(marks, isOff) > 0) leaveOut("shapes off its page"_t);
    for (Mark& mark : marks) keepWithin(mark, areaOf(shown_));
    std::erase_if(marks, [](const Mark& mark) { return mark.area.empty(); });
    if (marks.size() < 2) return;
    if (extentOf(combined(marks.front().area, areaOf(page), Combine::intersect)) <
        0.995 * page.size().x * page.size().y)
      return;
    // A flag's field is no background.
    const Box inner = page.grown(-length(page.size()) / 500);
    const auto floats = [&](const Mark& mark) { return inner.contains(boundsOf(mark.area)); };
    const std::span<const Mark> rest = std::span(marks).subspan(1);
    if (!looksWhite(marks.front()) && (!std::ranges::all_of(rest, floats) || needGround(rest))) return;
    marks.erase(marks.begin());
    leaveOut("its background"_t);
  }

  // What "#id" or "url(#id)" names.
  [[nodiscard]] xml_node target(std::string_view reference) const {
    if (reference.starts_with("url(")) reference = trimmed(reference.substr(4, reference.find(')') - 4));
    const auto found = reference.starts_with('#') ? byId_.find(reference.substr(1)) : byId_.end();
    return found == byId_.end() ? xml_node() : found->second;
  }

  [[nodiscard]] xml_node linked(xml_node node) const {
    return target(node.attribute("href").as_string(node.attribute("xlink:href").value()));
  }

  Paint plainPaint(std::string_view value, const Properties& properties) {
    if (lowerCase(value) == "currentcolor") value = properties["color"];
    const std::optional<Paint> paint = value.empty() ? Paint() : paintOf(value);
    if (!paint) leaveOut("some colours (they are grey)"_t);
    return paint.value_or(Paint{Colour::rgb(0x808080)});
  }

  // A gradient takes what it lacks from the one that it links to.
  [[nodiscard]] std::string_view inherited(xml_node server, const char* name) const {
    for (int hop = 0; hop < 8 && server.attribute(name).empty(); ++hop) server = linked(server);
    return server.attribute(name).value();
  }

  std::vector<Gradient::Stop> stopsOf(xml_node server) {
    const auto isStop = [](xml_node node) { return localName(node) == "stop"; };
    for (int hop = 0; hop < 8 && server.find_child(isStop).empty(); ++hop) server = linked(server);
    const auto [known, fresh] = stops_.try_emplace(server);
    std::vector<Gradient::Stop>& stops = known->second;
    for (xml_node stop = fresh ? server.first_child() : xml_node(); !stop.empty() && stops.size() < 64;
         stop = stop.next_sibling()) {
      if (!isStop(stop)) continue;
      const Properties own = sheet_.of(stop);
      Paint paint = plainPaint(own["stop-color"], own);
      paint.opacity *= opacityOf(own["stop-opacity"]);
      stops.push_back(
          {std::clamp(lengthOf(stop.attribute("offset").value(), 1), stops.empty() ? 0 : stops.back().at, 1.0), paint});
    }
    return stops;
  }

  // `box` is round the shape, in its own coordinates, which `frame` places.
  Gradient gradientOf(xml_node server, const Box& box, const Frame& frame) {
    const bool inBox = inherited(server, "gradientUnits") != "userSpaceOnUse";
    const Vec whole = inBox ? Vec{1, 1} : whole_;
    const auto point = [&](const char* x, const char* y, Vec usual) {
      return Vec{lengthOf(inherited(server, x), whole.x, usual.x * whole.x),
                 lengthOf(inherited(server, y), whole.y, usual.y * whole.y)};
    };
    const bool radial = localName(server) == "radialGradient";
    const Vec from = radial ? point("cx", "cy", {0.5, 0.5}) : point("x1", "y1", {});
    const Vec to = radial ? from + Vec{point("r", "r", {0.5, 0.5}).x, 0} : point("x2", "y2", {1, 0});
    const Vec focus{lengthOf(inherited(server, "fx"), whole.x, from.x),
                    lengthOf(inherited(server, "fy"), whole.y, from.y)};
    return {stopsOf(server), radial,
            frame * (inBox ? Frame{box.min, {box.size().x, 0}, {0, box.size().y}} : Frame()) *
                frameOf(inherited(server, "gradientTransform")) * Frame::chord(from, to),
            radial && to.x > from.x ? (focus - from) / (to.x - from.x) : Vec{},
            named<Gradient::Spread>(inherited(server, "spreadMethod")).value_or(Gradient::Spread::pad)};
  }

  // Of a gradient, only the opacity.
  Paint paintFor(const std::string& name, const Context& context) {
    const std::string_view value = context.properties[name];
    Paint paint{{}, 0};
    if (const xml_node server = target(value); localName(server).ends_with("Gradient")) {
      paint.opacity = stopsOf(server).empty() ? 0 : 1;
    } else if (value.starts_with("url(")) {
      leaveOut("patterns"_t);
    } else if (!value.empty() || name == "fill") {
      paint = plainPaint(value, context.properties);
    }
    paint.opacity *= context.opacity * opacityOf(context.properties[name + "-opacity"]);
    return paint;
  }

  void addMark(Mark mark, const char* name, const Geometry& geometry, const Context& context,
               std::vector<Mark>& marks) {
    const Vec sides = boundsOf(mark.area).size();
    const bool sound = sides.x > 0 && sides.y > 0 && length(sides) < 1e15;
    if (!sound) return;
    const xml_node server = context.clips ? xml_node() : target(context.properties[name]);
    if (server.empty()) return marks.push_back(std::move(mark));
    leaveOut("the smoothness of gradients"_t);
    const Box hull = ornament::hullOf(geometry.lines);
    const Box box = boundsOf(ornament::flattened(geometry.lines, length(hull.size()) / 200 + 1e-12));
    const Gradient gradient = gradientOf(server, box, context.frame);
    if (!gradient.stops.empty()) std::ranges::move(gradient.bandsOf(mark, bands_), std::back_inserter(marks));
  }

  void noteEffects(const Properties& own) {
    if (own.has("filter")) leaveOut("filters"_t);
    if (own.has("marker-start") || own.has("marker-mid") || own.has("marker-end")) leaveOut("markers"_t);
    if (own.has("mix-blend-mode") && own["mix-blend-mode"] != "normal") leaveOut("blend modes"_t);
    if (own.has("vector-effect")) leaveOut("strokes of a fixed width"_t);
    if (own.has("transform")) leaveOut("transforms in styles"_t);
  }

  Area strokeOf(xml_node node, const Geometry& geometry, const Properties& properties) {
    const double whole = length(whole_) / std::sqrt(2);
    const Nib nib{lengthOf(properties["stroke-width"], whole, 1) / 2,
                  named<Nib::Join>(properties["stroke-linejoin"]).value_or(Nib::Join::miter),
                  named<Nib::Cap>(properties["stroke-linecap"]).value_or(Nib::Cap::butt),
                  lengthOf(properties["stroke-miterlimit"], 0, 4)};
    if (nib.half <= 0) return {};
    const double tolerance = (length(ornament::hullOf(geometry.lines).size()) + 2 * nib.half) / kFineness;
    const Area lines = ornament::flattened(geometry.lines, tolerance);
    Area area;
    const Dashes dashes(properties["stroke-dasharray"], properties["stroke-dashoffset"], whole);
    for (std::size_t i = 0; i < lines.size(); ++i) {
      // The coarsest reading has no curves to spare for dashes.
      const std::size_t room = bands_ > 1 && node.attribute("pathLength").empty() ? kMostDashes - dashes_ : 0;
      const auto pieces = dashes.along(lines[i], geometry.closed[i], room);
      if (!pieces) {
        if (!dashes.solid()) leaveOut("dashes"_t);
        addStroke(lines[i], geometry.closed[i], nib, tolerance, area);
        continue;
      }
      dashes_ += pieces->size();
      for (const std::vector<Vec>& piece : *pieces) addStroke(piece, false, nib, tolerance, area);
    }
    return area;
  }

  void addShape(xml_node node, const Context& context, std::vector<Mark>& marks) {
    const Properties& properties = context.properties;
    const Paint inside = context.clips ? Paint() : paintFor("fill", context);
    const Paint edge = context.clips ? Paint{{}, 0} : paintFor("stroke", context);
    if (properties["visibility"] == "hidden" || properties["visibility"] == "collapse") return;
    const Geometry geometry = geometryOf(node, whole_);
    Mark fill{.paint = inside};
    for (const ornament::Contour& line : geometry.lines) {
      curves_ += line.cubics.size();
      fill.curves.push_back(line.mapped(context.frame));
    }
    const double size = length(ornament::hullOf(fill.curves).size());
    if (spent() || !(size < 1e15)) return;
    if (inside.opacity > 0) fill.area = ornament::flattened(fill.curves, size / kFineness + 1e-12);
    if (properties[context.clips ? "clip-rule" : "fill-rule"] == "evenodd")
      if (Area odd = evenOdd(fill.area); extentOf(odd) < 0.9999 * extentOf(fill.area))
        fill = {std::move(odd), {}, inside};
    Mark stroke{edge.opacity > 0 ? mapped(strokeOf(node, geometry, properties), context.frame) : Area(), {}, edge};
    const std::string_view order = properties["paint-order"];
    const bool under = order.find("stroke") < order.find("fill");
    addMark(std::move(under ? stroke : fill), under ? "stroke" : "fill", geometry, context, marks);
    addMark(std::move(under ? fill : stroke), under ? "fill" : "stroke", geometry, context, marks);
  }

  // A mask counts as the outline of its light shapes. `marks` are all that the masked or clipped element paints.
  void clip(xml_node by, const Context& user, std::vector<Mark>& marks) {
    const bool masks = localName(by) == "mask";
    if ((!masks && localName(by) != "clipPath") || marks.empty()) return;
    Context context{.properties = sheet_.of(by), .frame = user.frame, .depth = user.depth + 1, .clips = !masks};
    if (std::string_view(by.attribute(masks ? "maskContentUnits" : "clipPathUnits").value()) == "objectBoundingBox") {
      Box box;
      for (const Mark& mark : marks) box.add(boundsOf(mapped(mark.area, user.frame.inverse())));
      context.frame = user.frame * Frame{box.min, {box.size().x, 0}, {0, box.size().y}};
    }
    context.frame = context.frame * frameOf(by.attribute("transform").value());
    std::vector<Mark> shapes;
    for (const xml_node child : by.children()) visit(child, context, shapes);
    if (masks) leaveOut("the soft parts of masks"_t);
    const bool dark = std::ranges::all_of(shapes, [](const Mark& shape) { return shape.paint.colour.luma() < 0.25; });
    if (spent() || (masks && shapes.empty())) return;
    Area room;
    for (const Mark& shape : shapes)
      room = combined(room, shape.area, dark || shape.paint.colour.luma() >= 0.25 ? Combine::unite : Combine::subtract);
    for (Mark& mark : marks) keepWithin(mark, room);
    std::erase_if(marks, [](const Mark& mark) { return mark.area.empty(); });
  }

  // How a <use> or an inner <svg> places its content.
  [[nodiscard]] Frame placing(xml_node node, xml_node content) const {
    const auto given = [&](const char* name, double whole, double usual) {
      return lengthOf(node.attribute(name).value(), whole, lengthOf(content.attribute(name).value(), whole, usual));
    };
    const Vec corner{lengthOf(node.attribute("x").value(), whole_.x), lengthOf(node.attribute("y").value(), whole_.y)};
    if (node != content && localName(content) != "symbol") return Frame::shift(corner);
    return viewIn(content,
                  {corner, corner + Vec{given("width", whole_.x, whole_.x), given("height", whole_.y, whole_.y)}});
  }

  void addContent(xml_node node, Context context, std::vector<Mark>& marks) {
    const std::string_view name = localName(node);
    xml_node group = name == "g" || name == "svg" || name == "a" ? node : xml_node();
    if (std::ranges::count(kShapes, name) > 0) addShape(node, context, marks);
    if (name == "text" || name == "flowRoot") leaveOut("text"_t);
    if (name == "image") leaveOut("images"_t);
    if (name == "foreignObject") leaveOut("embedded HTML"_t);
    if (name == "switch") visit(node.find_child(passes), context, marks);
    if (name == "svg" && node != root_) context.frame = context.frame * placing(node, node);
    if (name == "use") {
      const xml_node used = linked(node);
      if (used.empty()) leaveOut("links to other files"_t);
      context.frame = context.frame * placing(node, used);
      if (localName(used) == "symbol") group = used;
      if (group.empty()) visit(used, context, marks);
      if (!group.empty()) context.properties.overlay(sheet_.of(group));
    }
    for (const xml_node child : group.children()) visit(child, context, marks);
  }

  void visit(xml_node node, const Context& outer, std::vector<Mark>& marks) {
    if (node.type() != pugi::node_element) return;
    visited_ += outer.depth > kDeepest ? kMostElements : 1;
    if (spent()) return;
    const Properties own = sheet_.of(node);
    Context context = outer;
    ++context.depth;
    context.opacity *= opacityOf(own["opacity"]);
    context.properties.overlay(own);
    if (node != root_) context.frame = outer.frame * frameOf(node.attribute("transform").value());
    const double scale = std::abs(cross(context.frame.u, context.frame.v));
    const bool sound = scale > 1e-24 && scale < 1e24;
    if (own["display"] == "none" || context.opacity < 0.01 || !sound) return;
    std::vector<Mark> painted;
    addContent(node, context, painted);
    if (!painted.empty()) noteEffects(own);
    for (const char* property : {"clip-path", "mask"}) clip(target(own[property]), context, painted);
    std::ranges::move(painted, std::back_inserter(marks));
  }

  xml_node root_;
  const CurveLimit& limit_;
  int bands_;
  std::map<std::string_view, xml_node> byId_;
  std::map<xml_node, std::vector<Gradient::Stop>> stops_;
  StyleSheet sheet_;
  Picture picture_;
  Box shown_;
  Vec whole_;  // What 100% stands for.
  std::size_t visited_ = 0;
  std::size_t curves_ = 0;
  std::size_t dashes_ = 0;
};

}  // namespace

Box Picture::bounds() const {
  Box box;
  for (const Mark& mark : marks) box.add(boundsOf(mark.area));
  return box;
}

Message Picture::notice() const {
  return unused.empty() ? Message() : "Not used from the SVG file: {}."_t(listOf(unused));
}

Result<Picture> readPicture(std::string_view bytes, const CurveLimit& limit, int bands) {
  // Only shapes are kept, so a file in any encoding that its declaration may name is read rightly.
  const std::string text = toRoughUtf8(bytes);
  pugi::xml_document document;
  if (const auto parsed = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
      !parsed)
    return fail("The SVG file is damaged on line {}: {}."_t(
                    1 + std::ranges::count(std::string_view(text).substr(0, parsed.offset), '\n'),
                    lowerCase(parsed.description())),
                "Save it again from the program that made it."_t);
  if (localName(document.document_element()) != "svg")
    return fail("This is not an SVG file."_t, "Save the clip art as plain SVG."_t);
  return Reader(document.document_element(), limit, bands).read();
}

}  // namespace fp::svg
