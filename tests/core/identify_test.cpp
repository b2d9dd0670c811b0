#include "import/identify.h"

#include <gtest/gtest.h>

#include "curve/library.h"
#include "export/export.h"
#include "export/machine_file.h"
#include "format/link.h"
#include "trail/scheme.h"
#include "trail/view.h"

namespace fp {
namespace {

TEST(Identify, KnowsEachKindOfFileThatFlowPaintWrites) {
  const Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2));
  const auto written = [&](const Format* format, bool embed) {
    std::string file;
    EXPECT_TRUE(exportDrawing(drawing, {.format = format, .dpi = 10, .embed = embed},
                              [&](std::string_view part) { file += part; }));
    return file;
  };
  EXPECT_EQ(identify(written(&kJsonFormat, false)), FileKind::drawing);
  EXPECT_EQ(identify(written(&kSvgFormat, false)), FileKind::ownSvg);
  EXPECT_EQ(identify(written(&kSvgFormat, true)), FileKind::carrier);
  EXPECT_EQ(identify(written(&kPngFormat, false)), FileKind::photo);
  EXPECT_EQ(identify(written(&kPngFormat, true)), FileKind::carrier);
  EXPECT_EQ(identify("trail of mine: " + writeLink(drawing, {}, "https://example.org/")), FileKind::drawing);
  EXPECT_EQ(identify(writeMachineFile(builtInMachines().front())), FileKind::machine);
  EXPECT_EQ(identify(trail::writeScheme(trail::builtInSchemes().front())), FileKind::trailColours);
  EXPECT_EQ(identify(trail::writeView("mine", {})), FileKind::trailViews);
  EXPECT_EQ(identify(trail::builtInViews()), FileKind::rules);
  EXPECT_EQ(identify(std::string("OTTO\0\t\0\x80", 8)), FileKind::font);
  EXPECT_EQ(identify("true, this is no font"), FileKind::drawing);
  EXPECT_EQ(identify("<svg><circle r='1'/></svg>"), FileKind::clipArt);
  EXPECT_EQ(identify(R"({"steps": [], "format" : "flowpaint-lesson"})"), FileKind::lesson);
  EXPECT_EQ(identify(R"({"title": "\"format\": \"flowpaint-lesson\""})"), FileKind::drawing);
  EXPECT_EQ(identify(""), FileKind::drawing);
}

}  // namespace
}  // namespace fp
