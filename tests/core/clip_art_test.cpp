#include "import/clip_art.h"

#include "geom/maths.h"
#include "ornament/ribbon.h"
#include "support.h"

namespace fp {
namespace {

// The colour on top at a point, or "" for none. Each file here draws within a square from (0, 0) to (100, 100).
std::string artColourAt(const ClipArt& read, Vec p) {
  std::string colour;
  for (const ornament::ArtPart& part : *read.art.parts)
    if (contains(ornament::flattened(part.shape, 0.001), {p.x / 100 - 0.5, 0.5 - p.y / 100}))
      colour = std::get<Colour>(part.colour).hex();
  return colour;
}

std::string inSvg(const std::string& body) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">)" + body + "</svg>";
}

TEST(ClipArt, ReadsInkscapesStylesAndTransforms) {
  const ClipArt read = readClipArt(R"svg(<?xml version="1.0" encoding="UTF-8" standalone="no"?>
    <!-- Created with Inkscape -->
    <svg width="210mm" height="297mm" viewBox="0 0 210 297" xmlns:inkscape="i" xmlns:sodipodi="s" xmlns="http://www.w3.org/2000/svg">
      <sodipodi:namedview id="base"><inkscape:grid/></sodipodi:namedview>
      <g inkscape:groupmode="layer" transform="translate(10,20) scale(2)" style="fill:#008000">
        <path style="stroke:none;fill-opacity:1" d="m 0,0 h 50 v 25&#10;H 0 Z"/>
        <g transform="rotate(90 25 25)"><rect x="25" width="25" height="25" style="fill:#ff0000" fill="blue"/></g>
        <path style="fill:none;stroke:#0000ff;stroke-width:4" d="M 10,30 C 10,35 10,40 10,45"/>
      </g>
      <g style="display:none"><circle r="900"/></g>
    </svg>)svg",
                                   "/home/My Leaf (2).svg")
                           .value();
  EXPECT_EQ(read.art.name, "my-leaf-2");
  EXPECT_EQ(read.remark.text(), "");
  EXPECT_EQ(artColourAt(read, {20, 20}), "#008000");
  EXPECT_EQ(artColourAt(read, {80, 80}), "#ff0000");
  EXPECT_EQ(artColourAt(read, {23, 75}), "#0000ff");
  EXPECT_EQ(artColourAt(read, {25, 75}), "");
}

TEST(ClipArt, ReadsIllustratorsClassesAndSymbols) {
  const ClipArt read = readClipArt(R"svg(<?xml version="1.0" encoding="utf-8"?>
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns_ai "ai">]>
    <svg version="1.1" xmlns:i="&ns_ai;" xmlns:xlink="http://www.w3.org/1999/xlink" x="0px" y="0px" viewBox="0 0 100 100">
      <style type="text/css"><![CDATA[ /* leaves */ .st0,.st1{fill:#39B54A;} .st1{fill:#F7931E;} #tip{fill:#000} ]]></style>
      <symbol id="Petal" viewBox="-5 -5 10 10"><circle class="st1 st0" r="5"/></symbol>
      <switch><foreignObject requiredExtensions="&ns_ai;"/><g>
        <polygon class="st0" points="0,0 100,0 0,100"/>
        <use xlink:href="#Petal" width="40" height="40" x="-20" y="-20" transform="matrix(1 0 0 -1 80 80)"/>
        <rect id="tip" class="st0" width="10" height="10"/>
      </g></switch>
    </svg>)svg",
                                   "")
                           .value();
  EXPECT_EQ(read.remark.text(), "");
  EXPECT_EQ(artColourAt(read, {30, 30}), "#39b54a");
  EXPECT_EQ(artColourAt(read, {80, 63}), "#f7931e");
  EXPECT_EQ(artColourAt(read, {63, 63}), "");
  EXPECT_EQ(artColourAt(read, {5, 5}), "#000000");
}

TEST(ClipArt, ReadsFigmasFramesAndEvenOddHoles) {
  const ClipArt read =
      readClipArt(
          R"svg(<svg width="100" height="100" viewBox="0 0 100 100" fill="none" xmlns="http://www.w3.org/2000/svg">
      <g clip-path="url(#clip0_1_2)"><rect width="100" height="100" fill="white"/>
      <path fill-rule="evenodd" clip-rule="evenodd" d="M0 0H100V100H0ZM30 30H70V70H30Z" fill="url(#paint0_linear_1_2)"/></g>
      <defs><linearGradient id="paint0_linear_1_2"><stop stop-color="#D9D900"/><stop offset="1" stop-color="#737373"/></linearGradient>
      <clipPath id="clip0_1_2"><rect width="100" height="100" fill="white"/></clipPath></defs></svg>)svg",
          "")
          .value();
  EXPECT_EQ(read.remark.text(), "Not used from the SVG file: its background, the smoothness of gradients.");
  EXPECT_EQ(artColourAt(read, {2, 50}), "#d9d900");
  EXPECT_EQ(artColourAt(read, {98, 50}), "#737373");
  EXPECT_EQ(artColourAt(read, {50, 50}), "");
}

TEST(ClipArt, WhatCanBeSeenThroughTakesTheColourThatItShows) {
  const ClipArt read =
      readClipArt(
          inSvg(R"svg(<rect width="50" height="50" fill="#f00"/><rect x="50" width="50" height="50" fill="#00f"/>
      <g opacity=".5"><rect y="25" width="100" height="75" fill="rgba(0, 0, 0, 0.4)"/></g>)svg"),
          "")
          .value();
  EXPECT_EQ(artColourAt(read, {20, 10}), "#ff0000");
  EXPECT_EQ(artColourAt(read, {20, 40}), "#cc0000");
  EXPECT_EQ(artColourAt(read, {80, 40}), "#0000cc");
  EXPECT_EQ(artColourAt(read, {50, 80}), "#cccccc");
}

TEST(ClipArt, WhiteShapesKeepTheirGround) {
  const std::string ground = R"(<rect width="100" height="100" fill="#008"/>)";
  const std::string white = R"(<circle cx="50" cy="50" r="20" fill="#fff"/>)";
  EXPECT_EQ(artColourAt(readClipArt(inSvg(ground + white), "").value(), {3, 3}), "#000088");
  const std::string leaf = R"(<circle cx="50" cy="50" r="40" fill="#080"/>)";
  EXPECT_EQ(artColourAt(readClipArt(inSvg(ground + leaf + white), "").value(), {3, 3}), "");
}

TEST(ClipArt, TooManyDashesAreSolidAndNamed) {
  const ClipArt read =
      readClipArt(inSvg(R"(<path d="M0 50H100" stroke="#000" stroke-width="9" stroke-dasharray="1e-9"/>)"), "").value();
  EXPECT_EQ(read.remark.text(), "Not used from the SVG file: dashes.");
  EXPECT_EQ(artColourAt(read, {50, 50}), "#000000");
}

TEST(ClipArt, StraightSidesBetweenRoundEndsDoNotBulge) {
  for (const double tolerance : {0.001, 0.005}) {
    for (int size = 2; size < 25; ++size) {
      const double radius = 0.002 * size;
      Area pillar{{}};
      for (int i = 0; i <= 32; ++i) pillar[0].push_back(maths::heading(180.0 * i / 32) * radius + Vec{0, 0.5});
      for (int i = 32; i <= 64; ++i) pillar[0].push_back(maths::heading(180.0 * i / 32) * radius);
      const Box box = boundsOf(ornament::flattened(ornament::curvesOf(pillar, tolerance), 1e-5));
      EXPECT_LT(box.size().x / 2, radius + 1.5 * tolerance) << radius;
    }
  }
}

TEST(ClipArt, AFlagKeepsItsField) {
  const ClipArt read =
      readClipArt(inSvg(R"(<rect width="100" height="100" fill="#fd0"/><rect width="100" height="50" fill="#05b"/>)"),
                  "")
          .value();
  EXPECT_EQ(artColourAt(read, {50, 75}), "#ffdd00");
}

TEST(ClipArt, NamesWhatItCannotUse) {
  const auto read = readClipArt(inSvg(R"svg(<script>alert(1)</script><text>Hi</text><image href="leaf.png"/>
      <use href="other.svg#leaf"/><circle r="5" onclick="alert(2)" filter="url(#blur)" fill="red&quot;/&gt;&lt;rect width=&quot;9&quot; height=&quot;9"/>)svg"),
                                "");
  EXPECT_EQ(read.value().remark.text(),
            "Not used from the SVG file: filters, images, links to other files, scripts, some colours (they are grey), "
            "text.");
  EXPECT_EQ(read.value().art.parts->size(), 1U);
  EXPECT_EQ(readClipArt(inSvg("<text>Hi</text>"), "").error().cause.text(), "The SVG file has no shapes, only text.");
  EXPECT_NE(readClipArt("<svg><g></svg>", "").error().cause.text().find("damaged"), std::string::npos);
}

TEST(ClipArt, RefusesWhatIsTooIntricate) {
  std::string many;
  std::string deep;
  for (int i = 0; i < 1100; ++i) many += R"(<circle r="5"/>)";
  for (int i = 0; i < 5000; ++i) deep += "<g>";
  for (int i = 0; i < 5000; ++i) deep += "</g>";
  EXPECT_NE(readClipArt(inSvg(many), "").error().cause.text().find("4000"), std::string::npos);
  for (const std::string& body : {deep, std::string(R"(<g id="a"><use href="#a"/><use href="#a"/></g>)")})
    EXPECT_NE(readClipArt(inSvg(body), "").error().cause.text().find("too intricate"), std::string::npos);
}

TEST(ClipArt, StandsOnItsOriginAndPointsUp) {
  ornament::OwnArt art = readClipArt(inSvg(R"(<path d="M0 50L60 30L100 50L60 70Z"/>)"), "").value().art;
  art.origin = {-0.5, 0};
  art.tip = {-0.2, 0};
  const ornament::ArtPtr leaf = art.upright();
  const Box box = ornament::hullOf(leaf->parts.front().shape);
  EXPECT_TRUE(sameLine({box.min, box.max}, {{-0.2, 0}, {0.2, 1}}, 1e-9));
  EXPECT_FALSE(leaf->rosette);
  for (const Vec p : {Vec{0, 0.98}, {0.18, 0.6}, {0, 0.6}})
    EXPECT_TRUE(
        std::ranges::any_of(leaf->discs, [&](const Disc& disc) { return distance(disc.centre, p) < disc.radius; }));
  art.origin = {};
  EXPECT_TRUE(art.upright()->rosette);
}

}  // namespace
}  // namespace fp
