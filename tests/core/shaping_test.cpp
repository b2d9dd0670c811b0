#include "import/shaping.h"

#include <stb_truetype.h>

#include "artist.h"
#include "format/drawing_file.h"
#include "import/bidi.h"
#include "import/fonts.h"

namespace fp {
namespace {

std::string typeface(std::string_view name) { return readTypeface(findBuiltInFont(name)->asset()); }

Letters shapedIn(const std::string& font, const std::string& text, bool spaced = false) {
  return shapeLetters({text, font, spaced}, typeface(font)).value();
}

std::vector<Letters::Glyph> glyphsFromTheLeft(const Letters& letters) {
  std::vector<Letters::Glyph> all;
  for (const Letters::Sort& sort : letters.lines.front().sorts) all.push_back(letters.glyphs[sort.glyph]);
  return all;
}

TEST(Shaping, AgreesWithAnotherReaderOfTheFont) {
  for (const BuiltInFont& font : builtInFonts()) {
    SCOPED_TRACE(font.name);
    const std::string bytes = typeface(font.name);
    stbtt_fontinfo info{};
    ASSERT_TRUE(stbtt_InitFont(&info, reinterpret_cast<const unsigned char*>(bytes.data()), 0));
    const double unit = stbtt_ScaleForMappingEmToPixels(&info, 1);
    int advance = 0, left = 0, bottom = 0, right = 0, top = 0;
    stbtt_GetCodepointHMetrics(&info, 'E', &advance, nullptr);
    stbtt_GetCodepointBox(&info, 'E', &left, &bottom, &right, &top);
    const TextLayer layer{.letters = std::make_shared<const Letters>(shapedIn(std::string(font.name), "E"))};
    EXPECT_NEAR(layer.block().size().x, advance * unit, 1e-3);
    EXPECT_NEAR(layer.inkBoxes().front().size().x, (right - left) * unit, 0.01);
    EXPECT_NEAR(layer.inkBoxes().front().size().y, (top - bottom) * unit, 0.01);
  }
}

TEST(Shaping, KernsPairsAndTiesLigaturesUnlessTheyAreSpaced) {
  const auto width = [](const std::string& text) { return shapedIn("serif", text).lines.front().width; };
  EXPECT_LT(width("AV"), 0.95 * (width("A") + width("V")));
  EXPECT_NE(glyphsFromTheLeft(shapedIn("serif", "fi")).front(), shapedIn("serif", "f").glyphs.front());
  EXPECT_EQ(glyphsFromTheLeft(shapedIn("serif", "fi", true)).front(), shapedIn("serif", "f").glyphs.front());
  EXPECT_EQ(shapedIn("serif", "a b", true).lines.front().gaps, 2);
}

TEST(Shaping, AnAccentIsTheSameTypedApartOrTogether) {
  EXPECT_EQ(shapedIn("serif", "e\u0301").glyphs, shapedIn("serif", "\u00e9").glyphs);
  const Letters stacked = shapedIn("serif", "q\u0301", true);
  EXPECT_EQ(stacked.lines.front().width, shapedIn("serif", "q").lines.front().width);
  EXPECT_EQ(stacked.lines.front().sorts.back().gaps, 0);
}

TEST(Shaping, ArabicJoinsAndRunsFromTheRightRoundItsNumbers) {
  const auto alone = [](const std::string& text) { return shapedIn("arabic", text).glyphs.front(); };
  const std::string alef = "\u0627", beh = "\u0628", dal = "\u062f";
  EXPECT_EQ(glyphsFromTheLeft(shapedIn("arabic", alef + " 12 " + dal + " HE")),
            (std::vector{alone("H"), alone("E"), alone(dal), alone("1"), alone("2"), alone(alef)}));
  const Letters word = shapedIn("arabic", beh + beh + beh, true);
  EXPECT_EQ(std::ranges::count(word.glyphs, alone(beh)), 0);
  EXPECT_EQ(word.lines.front().gaps, 0);
}

// As in the examples of UAX #9, capitals stand for letters that run from the right.
std::string displayed(std::string_view text) {
  std::vector<std::uint32_t> codes;
  for (const char letter : text) codes.push_back(letter >= 'A' && letter <= 'Z' ? 0x5d0 + letter - 'A' : letter);
  std::string shown;
  for (const std::size_t i : visualOrder(bidiLevels(codes))) shown += text[i];
  return shown;
}

TEST(Bidi, OrdersTheStandardsExamples) {
  EXPECT_EQ(displayed("car means CAR."), "car means RAC.");
  EXPECT_EQ(displayed("he said \"THE VALUES ARE 123, 456, 789, OK\"."),
            "he said \"KO ,789 ,456 ,123 ERA SEULAV EHT\".");
  EXPECT_EQ(displayed("IT IS A bmw 500, OK."), ".KO ,bmw 500 A SI TI");
  // Brackets are mirrored later, by the shaper.
  EXPECT_EQ(displayed("AB(CD[&ef]!)gh"), "gh)!]ef&[DC(BA");
  EXPECT_EQ(displayed("ARABIC book(s)"), "book(s) CIBARA");
}

TEST(Shaping, TheSingleStrokeFontIsOpenLines) {
  const Letters letters = shapedIn("stroke", "L");
  EXPECT_TRUE(letters.strokes);
  EXPECT_EQ(letters.glyphs.front().verbs, "MLL");
}

TEST(Shaping, ListsWhatTheFontLacks) {
  const Letters letters = shapedIn("serif", "a花b\n花雪");
  EXPECT_EQ(letters.missing, "花 雪");
  EXPECT_EQ(letters.lines.size(), 2U);
}

TEST(Shaping, ADamagedFontIsRefusedOrSurvived) {
  const std::string whole = typeface("script");
  EXPECT_TRUE(mentions(checkFont(whole.substr(0, whole.size() / 2)).error().text(), "cut short"));
  EXPECT_TRUE(mentions(checkFont(std::string("wOF2\0\1\0\0", 8)).error().text(), "TTF"));
  Random random(1);
  int shaped = 0;
  for (int round = 0; round < 40; ++round) {
    std::string bytes = whole;
    for (int i = 0; i < 2000; ++i) bytes[random.below(bytes.size())] = static_cast<char>(random.below(256));
    const Result<Letters> letters = shapeLetters({"Wedding fête", "mine.ttf"}, bytes);
    if (!letters) continue;
    ++shaped;
    const TextLayer layer{.text = "Wedding fête", .letters = std::make_shared<const Letters>(*letters)};
    const Result<Stored> read = readDrawing(writeDrawing({.layers = {{layer}}}));
    ASSERT_TRUE(read) << round;
    EXPECT_EQ(*read->drawing.layer().letters(), *letters) << round;
  }
  EXPECT_GT(shaped, 0);
}

}  // namespace
}  // namespace fp
