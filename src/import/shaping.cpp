#include "import/shaping.h"

#include <hb.h>
#include <utf8proc.h>

#include <map>
#include <memory>

#include "import/bidi.h"
#include "import/fonts.h"

namespace fp {
namespace {

constexpr std::size_t kMostMissing = 8;

template <class T>
using Held = std::unique_ptr<T, void (*)(T*)>;

using Codes = std::vector<std::uint32_t>;

// A tab is a space, and other control characters are left out.
std::vector<Codes> linesOfCodes(std::string_view text) {
  std::vector<Codes> lines(1);
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
    text.remove_prefix(size > 0 ? size : 1);
    if (size <= 0) code = 0xFFFD;
    if (code == '\n') lines.emplace_back();
    if (code >= ' ' || code == '\t') lines.back().push_back(std::max<utf8proc_int32_t>(code, ' '));
  }
  return lines;
}

// Characters of one script that go one way.
struct ScriptRun {
  unsigned first = 0;
  int count = 0;
  int level = 0;
  hb_script_t script = HB_SCRIPT_COMMON;
};

// From the left. Spaces, punctuation and accents go with their neighbours.
std::vector<ScriptRun> scriptRuns(const Codes& line) {
  const std::vector<int> levels = bidiLevels(line);
  std::vector<ScriptRun> runs;
  std::vector<int> runLevels;
  for (unsigned i = 0; i < line.size(); ++i) {
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), line[i]);
    const bool shared = script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED;
    if (runs.empty() || runs.back().level != levels[i] ||
        (!shared && runs.back().script != script && runs.back().script != HB_SCRIPT_COMMON)) {
      runs.push_back({i, 0, levels[i]});
      runLevels.push_back(levels[i]);
    }
    ++runs.back().count;
    if (!shared) runs.back().script = script;
  }
  std::vector<ScriptRun> ordered;
  for (const std::size_t i : visualOrder(runLevels)) ordered.push_back(runs[i]);
  return ordered;
}

// Letter spacing would tear these scripts' words apart.
bool joinsLetters(hb_script_t script) {
  constexpr std::array kJoined{HB_SCRIPT_ARABIC,     HB_SCRIPT_SYRIAC,  HB_SCRIPT_NKO,     HB_SCRIPT_MONGOLIAN,
                               HB_SCRIPT_DEVANAGARI, HB_SCRIPT_BENGALI, HB_SCRIPT_GURMUKHI};
  return std::ranges::count(kJoined, script) > 0;
}

struct GlyphPen {
  Letters::Glyph glyph;
  bool strokes = false;

  template <char kVerb, class... Float>
  static void add(void* pen, Float... numbers) {
    Letters::Glyph& to = static_cast<GlyphPen*>(pen)->glyph;
    if (to.points.size() > Letters::kMostPoints) return;
    const auto whole = [](float number) {
      return std::isfinite(number) ? std::round(std::clamp(number, -1e6F, 1e6F)) + 0.0 : 0;
    };
    const std::array all{whole(numbers)...};
    to.verbs += kVerb;
    for (std::size_t i = 0; i < all.size(); i += 2) to.points.push_back({all[i], 0 - all[i + 1]});
  }

  // The line that closes a contour is no part of a stroke.
  void close() {
    if (!strokes || !glyph.verbs.ends_with('L')) return;
    glyph.verbs.pop_back();
    glyph.points.pop_back();
  }
};

Held<hb_draw_funcs_t> glyphPenFunctions() {
  Held<hb_draw_funcs_t> held(hb_draw_funcs_create(), hb_draw_funcs_destroy);
  using Functions = hb_draw_funcs_t*;
  using Where = hb_draw_state_t*;
  hb_draw_funcs_set_move_to_func(
      held.get(), [](Functions, void* pen, Where, float x, float y, void*) { GlyphPen::add<'M'>(pen, x, y); }, nullptr,
      nullptr);
  hb_draw_funcs_set_line_to_func(
      held.get(), [](Functions, void* pen, Where, float x, float y, void*) { GlyphPen::add<'L'>(pen, x, y); }, nullptr,
      nullptr);
  hb_draw_funcs_set_quadratic_to_func(
      held.get(),
      [](Functions, void* pen, Where, float a, float b, float x, float y, void*) {
        GlyphPen::add<'Q'>(pen, a, b, x, y);
      },
      nullptr, nullptr);
  hb_draw_funcs_set_cubic_to_func(
      held.get(),
      [](Functions, void* pen, Where, float a, float b, float c, float d, float x, float y, void*) {
        GlyphPen::add<'C'>(pen, a, b, c, d, x, y);
      },
      nullptr, nullptr);
  hb_draw_funcs_set_close_path_func(
      held.get(), [](Functions, void* pen, Where, void*) { static_cast<GlyphPen*>(pen)->close(); }, nullptr, nullptr);
  return held;
}

class Compositor {
 public:
  Compositor(const Wording& wording, hb_face_t* face) : font_(hb_font_create(face), hb_font_destroy) {
    const BuiltInFont* builtIn = findBuiltInFont(wording.font);
    // Half units, since TrueType implies points midway between others.
    const int em = 2 * static_cast<int>(hb_face_get_upem(face));
    hb_font_set_scale(font_.get(), em, em);
    letters_ = {.wording = wording, .em = static_cast<double>(em), .strokes = builtIn != nullptr && builtIn->strokes};
  }

  void addLine(const Codes& codes) {
    Letters::Line& line = letters_.lines.emplace_back();
    for (const ScriptRun& run : scriptRuns(codes)) addRun(codes, run, line);
  }

  Result<Letters> finish() {
    if (points_ > Letters::kMostPoints)
      return fail("The text is too intricate in this font."_t, "Shorten it, or choose another font."_t);
    for (const std::uint32_t code : missing_) {
      std::array<utf8proc_uint8_t, 4> bytes{};
      const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
      if (!letters_.missing.empty()) letters_.missing += ' ';
      letters_.missing.append(bytes.begin(), bytes.begin() + size);
    }
    return std::move(letters_);
  }

 private:
  void addRun(const Codes& codes, const ScriptRun& run, Letters::Line& line) {
    const Held<hb_buffer_t> buffer(hb_buffer_create(), hb_buffer_destroy);
    hb_buffer_add_codepoints(buffer.get(), codes.data(), static_cast<int>(codes.size()), run.first, run.count);
    hb_buffer_set_direction(buffer.get(), run.level % 2 == 1 ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), run.script);
    const bool joined = joinsLetters(run.script);
    const hb_feature_t noLigatures{HB_TAG('l', 'i', 'g', 'a'), 0, 0, HB_FEATURE_GLOBAL_END};
    hb_shape(font_.get(), buffer.get(), &noLigatures, letters_.wording.spaced && !joined ? 1 : 0);
    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    for (unsigned i = 0; i < count && points_ <= Letters::kMostPoints; ++i) {
      if (i == 0 ? line.width != 0 : !joined && glyphs[i].cluster != glyphs[i - 1].cluster) line.gaps += 1;
      if (glyphs[i].codepoint == 0) noteMissing(codes, glyphs[i].cluster);
      if (const std::optional<std::size_t> index = indexOf(glyphs[i].codepoint)) {
        line.sorts.push_back({*index, {line.width + places[i].x_offset, 0.0 - places[i].y_offset}, line.gaps});
        points_ += letters_.glyphs[*index].points.size();
      }
      line.width += places[i].x_advance;
    }
  }

  // A cluster may start with a letter that the font has, and go on with an accent that it lacks.
  void noteMissing(const Codes& codes, unsigned cluster) {
    const auto lacking = std::find_if(codes.begin() + cluster, codes.end(), [&](std::uint32_t code) {
      hb_codepoint_t glyph = 0;
      return hb_font_get_nominal_glyph(font_.get(), code, &glyph) == 0;
    });
    const std::uint32_t code = lacking != codes.end() ? *lacking : codes[cluster];
    if (missing_.size() < kMostMissing && std::ranges::count(missing_, code) == 0) missing_.push_back(code);
  }

  // None for a glyph that draws nothing.
  std::optional<std::size_t> indexOf(hb_codepoint_t glyph) {
    const auto [known, fresh] = indices_.try_emplace(glyph);
    if (!fresh) return known->second;
    GlyphPen pen{.strokes = letters_.strokes};
    hb_font_draw_glyph(font_.get(), glyph, functions_.get(), &pen);
    if (!pen.glyph.verbs.starts_with('M')) return std::nullopt;
    known->second = letters_.glyphs.size();
    letters_.glyphs.push_back(std::move(pen.glyph));
    return known->second;
  }

  Held<hb_font_t> font_;
  Held<hb_draw_funcs_t> functions_ = glyphPenFunctions();
  Letters letters_;
  std::map<hb_codepoint_t, std::optional<std::size_t>> indices_;
  Codes missing_;
  std::size_t points_ = 0;
};

}  // namespace

Result<Letters> shapeLetters(const Wording& wording, std::string_view font) {
  if (const Result<> sound = checkFont(font); !sound) return fail(sound.error());
  const Held<hb_blob_t> blob(
      hb_blob_create(font.data(), static_cast<unsigned>(font.size()), HB_MEMORY_MODE_READONLY, nullptr, nullptr),
      hb_blob_destroy);
  const Held<hb_face_t> face(hb_face_create(blob.get(), 0), hb_face_destroy);
  if (hb_face_get_glyph_count(face.get()) == 0) return fail(damagedFont());
  Compositor compositor(wording, face.get());
  for (const Codes& line : linesOfCodes(wording.text)) compositor.addLine(line);
  return compositor.finish();
}

}  // namespace fp
