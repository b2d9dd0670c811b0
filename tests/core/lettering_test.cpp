#include "import/lettering.h"

#include "support.h"

namespace fp {
namespace {

Box letteringBox(std::string_view text) { return boundsOf(lettering(text).value()); }

TEST(Lettering, CapitalsAreOneHighAndCentredOnTheBaseline) {
  const Box box = letteringBox("H");
  EXPECT_DOUBLE_EQ(box.min.y, -1);
  EXPECT_DOUBLE_EQ(box.max.y, 0);
  EXPECT_NEAR(box.centre().x, 0, 0.01);
  EXPECT_GT(letteringBox("H\r\nH").max.y, 1);
  EXPECT_EQ(letteringBox("H\r\nH").size().x, box.size().x);
}

TEST(Lettering, AnOHasAHole) {
  for (const char* letter : {"O", "Ο", "О"}) {  // Latin, Greek and Cyrillic.
    const Area area = lettering(letter).value();
    EXPECT_FALSE(contains(area, {0, -0.5}));
    EXPECT_TRUE(contains(area, {0, -0.1}));
  }
}

TEST(Lettering, PairsAreKerned) {
  EXPECT_LT(letteringBox("AV").size().x, letteringBox("A").size().x + letteringBox("V").size().x);
}

TEST(Lettering, WritesNamesAsPeopleSpellAndTypeThem) {
  for (const char* text : {"Ștefan", "Nguyễn", "Ґанна", "„№ 5“", "Қазақ", "Əli"}) EXPECT_TRUE(lettering(text)) << text;
  for (const auto& [typed, clean] : {std::pair{"Zoe\u0308", "Zoë"},
                                     {"e\u0302\u0303", "ễ"},
                                     {"ê\u0323", "ệ"},
                                     {"и\u0306", "й"},
                                     {"♥\ufe0f", "♥"},
                                     {"❤\ufe0f", "♥"},
                                     {"a\u202fb\u200b", "a b"}})
    EXPECT_EQ(lettering(typed).value_or(Area()), lettering(clean).value()) << clean;
}

TEST(Lettering, SaysWhatItCannotWrite) {
  EXPECT_NE(lettering("a花").error().cause.text().find("花"), std::string::npos);
  EXPECT_NE(lettering("a\xe8\x8a").error().cause.text().find("UTF-8"), std::string::npos);
  EXPECT_NE(lettering(" \n").error().cause.text().find("empty"), std::string::npos);
  EXPECT_NE(lettering(std::string(501, 'a')).error().cause.text().find("500"), std::string::npos);
}

}  // namespace
}  // namespace fp
