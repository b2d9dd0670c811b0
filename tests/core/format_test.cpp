#include <zlib.h>

#include "curve/library.h"
#include "doc/picture.h"
#include "format/codes/base64.h"
#include "format/codes/tree_code.h"
#include "format/link.h"
#include "format/open.h"
#include "import/photo_file.h"
#include "import/text_file.h"
#include "support.h"

namespace fp {
namespace {

testing::AssertionResult refused(std::string_view input, std::string_view words) {
  const auto opened = openDrawing(input);
  if (opened) return testing::AssertionFailure() << "it opened";
  if (opened.error().text().find(words) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << opened.error().text();
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

// Fixtures were saved once, by the release that wrote their version. Never save them again.
TEST(Format, EveryVersionOpensAsTheSamePicture) {
  for (int version = 1; version <= kFormatVersion; ++version) {
    const std::string folder = "fixtures/v" + std::to_string(version) + "/";
    for (const char* name : {"painting.json", "painting.link"}) {
      SCOPED_TRACE(folder + name);
      const Drawing drawing = openDrawing(readFile(folder + name)).value().drawing;
      const CurveLayer& layer = drawing.current();
      EXPECT_EQ(drawing.title, "Étude \"no. 1\" 蛇");
      EXPECT_EQ(drawing.author, "FlowPaint's tests");
      EXPECT_EQ(drawing.page, (Page{{297, 210}, Colour::rgb(0xf3e6cb)}));
      EXPECT_EQ(layer.style, (LineStyle{.colour = Colour::rgb(0x8c2f4b), .pen = 0.35}));
      Line onPage = linesOf(*layer.rule, layer.tree).at(0);
      for (Vec& p : onPage) p = layer.placement.frame()(p);
      EXPECT_TRUE(sameLine(onPage, readCsv(folder + "painting.csv"), 1e-4));
    }
  }
}

// An image, a photo with painted colour, and a filled tiling on a backdrop.
TEST(Format, LayersOfEveryKindOpenWhole) {
  const std::string text = readFile("fixtures/v1/layers.json");
  const Drawing drawing = openDrawing(text).value().drawing;
  EXPECT_EQ(writeDrawing(drawing), text);
  const std::vector<std::uint8_t> then = readPhoto(readFile("fixtures/v1/layers.png")).value()->pixels().rgba;
  const std::vector<std::uint8_t> now = picture(drawing, drawing.page.box(), 120, 120).rgba;
  EXPECT_TRUE(std::ranges::equal(now, then, [](int a, int b) { return std::abs(a - b) <= 12; }));
}

TEST(Format, KeepsEverySettingAndTheView) {
  Drawing drawing = randomPainting(1, ruleNamed("peano-nine"));
  drawing.title = "</svg>&\")!é\n";
  drawing.resizePage({215.9, 279.4});
  drawing.current().style = {
      Show::both, Colour::rgb(0x010203), Colour::rgb(0xfffefd), Corners::rounded, WidthMode::taper, 1.15, true};
  drawing.layers.push_back(randomPainting(2, flowsnake()).layers[0]);
  const View view{{100.123456789012, 7}, {2e-8, 1e-8}, -15, true};
  const Stored stored = openDrawing(writeLink(drawing, view, "")).value();
  EXPECT_EQ(stored.drawing, drawing);
  EXPECT_EQ(stored.view, view);
}

TEST(Format, OpensAsEditorsSaveIt) {
  Drawing drawing = randomPainting(3, flowsnake());
  drawing.title = "é";
  const std::string text = writeDrawing(drawing);
  const std::string latin = replaced(text, "é", "\xE9");
  std::string little;
  std::string big;
  std::string crlf;
  for (const char c : latin) {
    little += {c, 0};
    big += {0, c};
    crlf += c == '\n' ? "\r\n\t" : std::string(1, c);
  }
  const std::string fenced = "```json\n" + text + "```\n";
  const std::string reordered =
      replaced(replaced(text, "\"version\": 1,", ""), "{", "{\"version\": 1.0, \"note\": [{}],");
  for (const std::string& variant :
       {"\xEF\xBB\xBF" + text, "\xFF\xFE" + little, "\xFE\xFF" + big, little, big, latin, crlf, reordered, fenced})
    EXPECT_EQ(openDrawing(variant).value().drawing, drawing);
  EXPECT_EQ(toUtf8(std::string_view("\xFF\xFE\x3D\xD8\x0D\xDC", 6)).value(), "🐍");
  EXPECT_EQ(toUtf8("\x93hi\x94 \x80").value(), "“hi” €");
}

TEST(Format, NamesWhatIsWrong) {
  const std::string text = writeDrawing(randomPainting(3, flowsnake()));
  EXPECT_TRUE(refused(" \n", "empty"));
  for (const char* other : {"hello", "[1, 2]", "{\"a\": 1}", "\x89PNG\r\n", "<svg/>"})
    EXPECT_TRUE(refused(other, "not a FlowPaint drawing"));
  EXPECT_TRUE(refused(text.substr(0, text.size() / 2), "cut short"));
  EXPECT_TRUE(refused(replaced(text, "\"title\":", "\"title\""), "line 4"));
  EXPECT_TRUE(refused(replaced(text, "\"version\": 1", "\"version\": 99"), "newer FlowPaint"));
  EXPECT_TRUE(refused(replaced(text, "\"pen\": 0.4", "\"pen\": -1"),
                      "\"layers[0].style.pen\" must be a number from 0.05 to 10, not -1"));
  EXPECT_TRUE(refused(replaced(text, "\"width\": 200", "\"width\": 1e999"), "too large"));
  EXPECT_TRUE(refused(replaced(text, "\"tree\": \"AAAA", "\"tree\": \"AAAB"), "damaged"));
  EXPECT_TRUE(refused(replaced(text, "\"flowsnake\"", "\"worm\""), "no curve called \"worm\""));
}

TEST(Format, NamesTheLimitThatIsPassed) {
  EXPECT_TRUE(refused("{\"a\":" + std::string(100'000, '['), "limit of 32 levels"));
  EXPECT_NE(checkFileSize(2e8).error().cause.text().find("128 MB"), std::string::npos);
  EXPECT_TRUE(refused(writeDrawing(Drawing::uniform(flowsnake(), Level::whole(254))), "limit of level 253"));
  std::size_t room = 3;
  EXPECT_NE(decodeTree(flowsnake(), encodeTree(randomPainting(3, flowsnake()).current().tree), room)
                .error()
                .cause.text()
                .find("nodes"),
            std::string::npos);
}

TEST(Link, OpensAfterMailHasHadIt) {
  const Drawing drawing = randomPainting(4, flowsnake());
  const std::string link = writeLink(drawing, {}, "https://example.org/art/?a=1#old");
  ASSERT_TRUE(link.starts_with("https://example.org/art/?a=1#fp1:"));
  const auto wrapped = [&](const std::string& lineBreak) {
    std::string text;
    for (std::size_t at = 0; at < link.size(); at += 30) text += link.substr(at, 30) + lineBreak;
    return text;
  };
  for (const std::string& variant :
       {link + ".", "(" + link + ")", "<" + link + ">", "Look: " + link + " and tell me", "[mine](" + link + ").",
        wrapped("\r\n"), wrapped("\n> "), wrapped("=\r\n"), wrapped("%0D%0A"), wrapped("\xE2\x80\x8B"),
        replaced(link, "#fp1:", "%23fp1%3A"), replaced(link, "#fp1:", "%2523fp1%253a")}) {
    EXPECT_EQ(openDrawing(variant).value().drawing, drawing) << variant;
  }
}

TEST(Link, EveryCutAndEveryAlteredCharacterIsNoticed) {
  const Drawing drawing = randomPainting(4, flowsnake());
  const std::string link = writeLink(drawing, {}, "");
  for (std::size_t at = 3; at + 1 < link.size(); ++at) {
    ASSERT_TRUE(refused(link.substr(0, at), "cut short")) << at;
    std::string altered = link;
    altered[at] = altered[at] == 'x' ? 'y' : 'x';
    // A few bits of a zlib stream are padding.
    const auto opened = openDrawing(altered);
    ASSERT_TRUE(opened ? opened->drawing == drawing : opened.error().cause.text().find("altered") != std::string::npos)
        << at;
  }
}

TEST(Link, RefusesToInflateWithoutEnd) {
  z_stream stream{};
  ASSERT_EQ(deflateInit(&stream, 1), Z_OK);
  const std::string spaces(std::size_t{1} << 20U, ' ');
  std::string bomb;
  for (int megabytes = 0; megabytes < 2; ++megabytes) {
    std::string part(spaces.size(), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(spaces.data());
    stream.next_out = reinterpret_cast<Bytef*>(part.data());
    stream.avail_in = stream.avail_out = static_cast<uInt>(part.size());
    ASSERT_EQ(deflate(&stream, Z_FULL_FLUSH), Z_OK);
    // After a full flush a part stands alone, so the second can be repeated.
    for (int copies = megabytes == 0 ? 1 : 200; copies > 0; --copies)
      bomb.append(part, 0, part.size() - stream.avail_out);
  }
  deflateEnd(&stream);
  EXPECT_TRUE(refused("#fp1:" + toBase64(bomb), "limit of 128 MB"));
}

TEST(Link, ACoarserOneFits) {
  const Drawing drawing = randomPainting(5, flowsnake(), 2000);
  const std::size_t whole = writeLink(drawing, {}, "").size();
  const std::size_t wanted = (whole + writeLink(Drawing::blank(), {}, "").size()) / 2;
  const Drawing coarser = coarsenedForLink(drawing, {}, "", wanted).value_or(drawing);
  EXPECT_LE(writeLink(coarser, {}, "").size(), wanted);
  EXPECT_FALSE(coarser.current().tree.isLeaf());
  EXPECT_FALSE(coarsenedForLink(drawing, {}, "", 50));
}

TEST(Format, DamageNeverCrashesTheReader) {
  const std::string text = writeDrawing(randomPainting(6, flowsnake()));
  Random random(1);
  int opened = 0;
  for (int i = 0; i < 1500; ++i) {
    std::string damaged = text;
    damaged.replace(random.below(text.size()), random.below(3), random.below(3), static_cast<char>(random.below(256)));
    const auto result = openDrawing(damaged);
    if (result) ASSERT_EQ(readDrawing(writeDrawing(result->drawing)).value().drawing, result->drawing);
    if (!result) ASSERT_FALSE(result.error().cause.empty());
    opened += result ? 1 : 0;
  }
  EXPECT_GT(opened, 100);
}

}  // namespace
}  // namespace fp
