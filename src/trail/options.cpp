#include "trail/options.h"

namespace fp::trail {
namespace {

ParamOf<Options> wholeOption(std::string_view key, const Param& param, double Options::* member) {
  ParamOf<Options> row = bound(key, param, member);
  row.type = Param::Type::whole;
  return row;
}

}  // namespace

std::span<const ParamOf<Options>> optionParams() {
  using O = Options;
  static const std::vector<ParamOf<Options>> kRows{
      bound("subject",
            {.name = "The subject"_t,
             .label = "Subject"_t,
             .choices = {{"curve", "Curve"_t, "The curve itself, in all its detail"_t},
                         {"line", "My line"_t, "Your painting's line, as a wall"_t},
                         {"cells", "My cells"_t, "Your painting's cells, as terraces"_t}}},
            &O::subject),
      bound("height-from",
            {.name = "The source of heights"_t,
             .label = "Height"_t,
             .choices = {{"time", "By order"_t, "The later along the curve, the higher"_t},
                         {"depth", "By depth"_t, "The deeper you painted, the higher"_t}}},
            &O::rise),
      bound("style",
            {.name = "The landscape's style"_t,
             .label = "Style"_t,
             .choices = {{"solid", "Solid"_t, "Cliffs down to the ground"_t},
                         {"floating", "Floating"_t, "The trail alone, in the air"_t},
                         {"eroded", "Eroded"_t, "Hills, which can be smoothed"_t}}},
            &O::style),
      bound("rectangular",
            {.name = "Rectangular bridges"_t,
             .label = "Rectangular bridges"_t,
             .help = "As wide at their ends as between"_t},
            &O::rectangular),
      wholeOption(
          "resolution",
          {"The resolution"_t, 4, 2000, "Detail"_t, {}, {20, 1000, 10, true}, "The landscape's width in hexagons"_t},
          &O::resolution),
      bound("accuracy",
            {"The accuracy"_t, 0.05, 8, "Accuracy"_t, {}, {0.25, 4, 0.05, true}, "How densely the curve is sampled"_t},
            &O::accuracy),
      bound("tunnel-height",
            {"The tunnel height"_t, 0, 1, "Tunnels"_t, {}, {0, 0.1, 0.001}, "The least headroom above the trail"_t},
            &O::headroom),
      bound("slab-weight",
            {"The slab weight"_t, 0, 1, "Slab"_t, {}, {0, 0.05, 0.001}, "The least thickness under the trail"_t},
            &O::slab),
      bound("bridge-width",
            {"The bridge width"_t,
             0,
             0.25,
             "Bridges"_t,
             {},
             {0, 0.1, 0.001},
             "The width of jumps, for curves that jump"_t},
            &O::bridge),
      bound(
          "median-width",
          {"The median width"_t, 0, 1, "Median"_t, {}, {0, 0.05, 0.001}, "The strip along a jump that is kept clear"_t},
          &O::median),
      bound("parapet-height",
            {"The parapet height"_t, 0, 0.1, "Parapets"_t, {}, {0, 0.02, 0.001}, "Little walls above the drops"_t},
            &O::parapet),
      wholeOption(
          "smoothing",
          {"The smoothing"_t, 0, 1000, "Smooth"_t, {}, {0, 100, 1}, "Rounds of smoothing, for the eroded style"_t},
          &O::smoothing),
      wholeOption("gradient",
                  {"The gradient"_t, 1, 1024, "Steps"_t, {}, {1, 256, 1, true}, "How many colours the trail has"_t},
                  &O::materials),
      bound("zoom",
            {"The close-up's power"_t,
             1,
             12,
             "Power"_t,
             {},
             {1, 8, 0.1},
             "Swells what is near the centre; 1 is no close-up"_t},
            &O::zoom),
      bound("line-width",
            {"The line width"_t, 0, 0.05, "Line"_t, {}, {0, 0.03, 0.001}, "The width of a painting's line"_t},
            &O::lineWidth)};
  return kRows;
}

Result<> check(const Options& options) {
  for (const ParamOf<Options>& row : optionParams()) {
    if (!row.numeric()) continue;
    if (const auto checked = row.number(row.get(options)); !checked) return fail(checked.error());
  }
  if (options.zoom > 1 && !options.centre)
    return fail("A close-up needs a centre."_t, "Give a view that has one, such as -c \":f(2/7)\"."_t);
  return {};
}

}  // namespace fp::trail
