// The limits of JSON, and the way from bytes to text, for every kind of file.
#include <nlohmann/json.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "editor/app.h"
#include "export/export.h"
#include "export/machine_file.h"
#include "format/codes/base64.h"
#include "format/codes/deflate.h"
#include "format/open.h"
#include "import/clip_art.h"
#include "import/json_reader.h"
#include "import/photo_file.h"
#include "import/read_limits.h"
#include "import/text_file.h"
#include "motion/kind.h"
#include "ornament/design.h"
#include "support.h"

namespace fp {
namespace {

template <class T>
std::string complaintOf(const Result<T>& result) {
  return result ? "" : result.error().cause.text();
}

std::string timesOver(std::string_view part, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += part;
  return text;
}

std::string asUtf16(std::string_view ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char c : ascii) bytes += {c, 0};
  return bytes;
}

Drawing layersOf(const ornament::Design& design, std::size_t count) {
  return {.layers = std::vector<Layer>(count, {OrnamentLayer{std::make_shared<const ornament::Design>(design)}})};
}

// As many of each thing as the app allows, each with every key; but with few points.
ornament::Design fullestDesign() {
  using namespace ornament;
  Design design{.band = 5, .symmetry = {2, true, {300, 300}, true}, .gap = 2, .taper = Taper::none, .noise = 1};
  design.stems.assign(kMaxBaseStems, {{{0, 0}, {9, 9}}, {1, 1}, 5, 5, Hand::left, true, 1, 100, true});
  design.blooms.assign(kMaxBlooms, {"leaf"});
  design.region.assign(kMaxOutlines, {{{0, 0}, true}, {{9, 0}}, {{0, 9}}});
  design.levels.assign(kMaxLevels, {Pass::fill, std::vector(kMaxChoices, Kind::curl),
                                    std::vector<std::string>(kMaxChoices, "leaf"), 9, 9, 9, 9, 1, 2});
  const ArtPart part{Colour{}, parseShape("M0 0C1 0 1 1 0 0").value()};
  design.ownArt.assign(kMaxOwnArt, {"own", std::make_shared<const std::vector<ArtPart>>(kMaxArtCubics, part)});
  return design;
}

std::size_t valuesBesideListedNumbers(const nlohmann::json& value) {
  std::size_t count = 1;
  if (value.is_structured())
    for (const nlohmann::json& item : value)
      count += value.is_array() && item.is_number() ? 0 : valuesBesideListedNumbers(item);
  return count;
}

TEST(Readers, TheFullestLayerIsWithinItsShareOfTheLimit) {
  const Drawing drawing = layersOf(fullestDesign(), 1);
  const std::string text = writeDrawing(drawing, {}, Layout::compact);
  const std::size_t values = valuesBesideListedNumbers(nlohmann::json::parse(text));
  EXPECT_GT(values, 100'000U);
  EXPECT_LE(values, limits::kValuesOfLayer);
  EXPECT_TRUE(openDrawing(text).value().drawing == drawing);
}

TEST(Readers, SixteenLayersOfTheLongestOutlinesOpen) {
  ornament::Design design;
  design.region.assign(2, ornament::Outline(ornament::kMaxPoints, {{1, 2}, true}));
  const Drawing drawing = layersOf(design, kMaxLayers);
  EXPECT_TRUE(openDrawing(writeDrawing(drawing)).value().drawing == drawing);
}

TEST(Readers, NoCommentHidesNesting) {
  for (const std::string comment : {"", "/* 5\" pen */", "// 5\" pen\n", "/* \"\\\" ]]]] */"}) {
    const std::string text =
        "{" + comment + "\"format\":" + std::string(400'000, '[') + std::string(400'000, ']') + "}";
    for (const std::string& complaint :
         {complaintOf(openDrawing(text)), complaintOf(openDrawing("#fp1:" + toBase64(deflated(text)))),
          complaintOf(readMachineFile(text))})
      EXPECT_EQ(complaint, "The file is nested deeper than the limit of 32 levels.") << comment;
  }
  EXPECT_TRUE(parseJson("/* " + std::string(99, '[') + " */ {}"));
}

TEST(Readers, JsonIsReadUpToEachLimit) {
  EXPECT_TRUE(parseJson(std::string(32, '[') + std::string(32, ']')));
  EXPECT_FALSE(parseJson(std::string(33, '[') + std::string(33, ']')));
  for (const std::string item : {"0", "-1", "0.5", "{}", "null"}) {
    const std::string list = timesOver(item + ",", 99'999).append(item).append("]");
    EXPECT_EQ(parseJson("[" + list).value().size(), 100'000U);
    EXPECT_EQ(complaintOf(parseJson("[true," + list)),
              "The file has a list that is longer than the limit of 100,000 items.");
  }
  EXPECT_EQ(complaintOf(parseJson("{" + timesOver("\"\":0,", 4'000'000) + "\"\":0}")),
            "The file has more than the limit of 4,000,000 JSON values.");
}

TEST(Readers, AFileOfMixedEncodingsIsRefusedWithItsLine) {
  Drawing drawing = Drawing::blank();
  drawing.title = "Blüte 雪";
  drawing.author = "Ren?";
  std::string file = writeDrawing(drawing);
  file[file.find('?')] = '\xE9';
  EXPECT_EQ(complaintOf(openDrawing(file)),
            "The file mixes encodings: line 5 has a byte that is not UTF-8, and line 4 has UTF-8.");

  const std::string comments = "// Blüte\n// Ren\xE9\n";
  for (const std::string& text : {readFile("cases/rules/manual.ifs"), readFile("cases/rules/colours.txt"),
                                  std::string("view near\nazimuth 10\n"), writeMachineFile({"Shed", {}})}) {
    EXPECT_NE(complaintOf(App().open(comments + text)).find("line 2 has a byte"), std::string::npos) << text;
    for (const char* comment : {"// Blüte\n", "// Ren\xE9\n"}) EXPECT_TRUE(App().open(comment + text)) << text;
  }
  EXPECT_EQ(complaintOf(toUtf8(asUtf16("a\nb") + "\x3D\xD8")), "The file has half of a UTF-16 character on line 2.");
}

TEST(Readers, WordsThatAreNotKeptMayBeInAnyEncoding) {
  const std::string words = "Blüte, Ren\xE9, \x89\xD4";
  EXPECT_TRUE(openDrawing(words + "\n" + readFile("fixtures/v1/painting.link")));
  EXPECT_TRUE(readClipArt("<svg><title>" + words + "</title><circle r='5'/></svg>", ""));
  EXPECT_EQ(complaintOf(openDrawing(std::string("MZ\3\4\0", 5) + words)), notADrawing().cause.text());
}

TEST(Readers, OnlyWellFormedSequencesAreUtf8) {
  // An overlong slash, a surrogate, and a character beyond the last.
  EXPECT_EQ(toUtf8("\xC0\xAF").value(), "À¯");
  EXPECT_EQ(toUtf8("\xED\xB0\x80").value(), "í°€");
  EXPECT_EQ(toUtf8("\xF4\x91\x80\x80").value(), "ô‘€€");
  EXPECT_EQ(toUtf8("caf\xE9").value(), "café");
}

TEST(Readers, AnSvgThatWasSavedAgainAsUtf16KeepsItsDrawing) {
  std::string svg;
  const Drawing drawing = Drawing::uniform(ruleNamed("hilbert"), Level::whole(2));
  ASSERT_TRUE(
      exportDrawing(drawing, {.format = &kSvgFormat, .embed = true}, [&](std::string_view part) { svg += part; }));
  EXPECT_TRUE(openDrawing(asUtf16(svg)).value().drawing == drawing);
  EXPECT_TRUE(readClipArt(asUtf16("<svg><circle r='5'/></svg>"), ""));
}

TEST(Readers, ADamagedPhotoShowsNothingOfWhatWasInMemory) {
  const auto pixelsAfter = [](char litter) {
    const std::string file = readFile("fuzz/seeds/photo/blocks-missing.jpg");
    std::vector<std::string> freed;
    for (std::size_t size = 16; size < 5000; size += 8) freed.emplace_back(size, litter);
    freed.clear();
    return readKeptPhoto(file).value()->pixels().rgba;
  };
  EXPECT_TRUE(pixelsAfter('\x20') == pixelsAfter('\xE0'));
}

}  // namespace
}  // namespace fp
