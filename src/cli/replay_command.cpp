#include <fmt/core.h>

#include <random>

#include "base/words.h"
#include "cli/files.h"
#include "cli/output.h"
#include "cli/terminal.h"
#include "motion/animation.h"

namespace fp::cli {
namespace {

constexpr int kMostFrames = 99'999;

struct ReplayArguments {
  std::string subject;
  Output output;
  int frames = 120;
  std::string animation = "replay";
  std::vector<double> at;
  std::optional<double> zoom;
};

std::string frameName(int index) { return fmt::format("frame-{:05}.png", index + 1); }

Result<motion::Animation> chosenAnimation(const ReplayArguments& given, const Drawing& drawing,
                                          const std::optional<View>& view) {
  using motion::Aim;
  const auto kind = named<motion::Kind>(given.animation);
  if (!kind)
    return fail("There is no animation called {}."_t(inQuotes(given.animation)),
                "Use replay, pen, growth, hinge or zoom."_t);
  if (kind == motion::Kind::timeLapse)
    return fail("A file holds a picture and not its strokes, so it has no time-lapse."_t,
                "Export that from the app."_t);
  if (kind != motion::Kind::zoom) {
    if (given.zoom || !given.at.empty()) return fail("--at and --zoom are for a zoom."_t, "Add --animation zoom."_t);
    return motion::Animation::of(*kind, {{drawing}, view});
  }
  if (!given.zoom && given.at.empty() && !drawing.places.empty()) return motion::Animation::of(*kind, {{drawing}});
  const Vec page = drawing.page.size;
  Aim aim =
      view ? Aim{view->centre, std::min(page.x / view->size.x, page.y / view->size.y)} : motion::deepestPlace(drawing);
  aim.factor = given.zoom.value_or(std::clamp(aim.factor, Aim::kMinFactor, Aim::kMaxFactor));
  const bool inRange = aim.factor >= Aim::kMinFactor && aim.factor <= Aim::kMaxFactor;
  if (!inRange) return fail("The zoom must be {} to {:g}, not {}."_t(Aim::kMinFactor, Aim::kMaxFactor, aim.factor));
  if (!given.at.empty()) {
    aim.point = Vec{given.at[0], given.at[1]};
    if (!drawing.page.box().contains(aim.point.rounded()))
      return fail("The point must be on the page, which is {} by {} mm."_t(page.x, page.y));
  }
  return motion::Animation::of(*kind, {{drawing}, {}, aim});
}

// Frames gather in a folder of their own, so that a run that fails leaves nothing and spoils nothing.
class FrameFolder {
 public:
  explicit FrameFolder(std::filesystem::path path) : path_(std::move(path)) {}
  FrameFolder(const FrameFolder&) = delete;
  FrameFolder& operator=(const FrameFolder&) = delete;
  ~FrameFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(drafts_, ignored);
    for (const auto& folder : made_) std::filesystem::remove(folder, ignored);
  }

  // `holds` is what the new frames hold between them.
  Result<> open(int count, Holds holds) {
    std::error_code error;
    for (auto up = path_; !up.empty() && up != up.parent_path() && !std::filesystem::exists(up, error);
         up = up.parent_path())
      made_.push_back(up);
    if (made_.empty() && !std::filesystem::is_directory(path_, error))
      return fail("Cannot write into {}: it is not a folder."_t(path_.string()));
    for (int i = 0; i < count || std::filesystem::is_regular_file(path_ / frameName(i), error); ++i) {
      if (std::filesystem::is_directory(path_ / frameName(i), error))
        return fail("Cannot write into {}: {} is a folder."_t(path_.string(), frameName(i)));
      if (auto replaceable = checkReplaceable(path_ / frameName(i), holds); !replaceable) return replaceable;
    }
    drafts_ = path_ / fmt::format(".flowpaint-{:08x}.part", std::random_device()());
    std::filesystem::create_directories(drafts_, error);
    return error ? cannot(error) : Result<>();
  }

  [[nodiscard]] std::filesystem::path draft(int index) const { return drafts_ / frameName(index); }

  // The frames of a longer run before would play on after these, so they go.
  Result<> keep(int count) {
    std::error_code error;
    for (int i = 0; i < count && !error; ++i) std::filesystem::rename(draft(i), path_ / frameName(i), error);
    if (error) return cannot(error);
    made_.clear();
    for (int i = count; std::filesystem::is_regular_file(path_ / frameName(i), error); ++i)
      std::filesystem::remove(path_ / frameName(i), error);
    return {};
  }

 private:
  [[nodiscard]] Result<> cannot(const std::error_code& why) const {
    return fail("Cannot write into {}: {}."_t(path_.string(), why.message()));
  }

  std::filesystem::path path_;
  std::filesystem::path drafts_;
  std::vector<std::filesystem::path> made_;  // The deepest first.
};

Result<> writeFrames(const motion::Animation& animation, ExportOptions options, const ReplayArguments& given) {
  TerminalProgress progress;
  FrameFolder folder(given.output.path);
  Result<> result = folder.open(given.frames, heldBy(options));
  Message notice;
  const bool embed = options.embed;
  for (int i = 0; i < given.frames && result; ++i) {
    const motion::Moment moment = animation.at(motion::positionOf(i, given.frames));
    if (moment.view) options.view = moment.view;
    options.embed = embed && i + 1 == given.frames;
    result = writeFile(folder.draft(i), [&](const ByteSink& out) {
      const auto sofar = [&](double share) { return progress((i + share) / given.frames); };
      return exportDrawing(moment.drawing, options, out, sofar).map([&](Message text) { notice = std::move(text); });
    });
  }
  return result.and_then([&] { return folder.keep(given.frames); }).map([&] { tell(notice); });
}

Result<> writeReplay(const ReplayArguments& given) {
  if (given.frames < 1 || given.frames > kMostFrames)
    return fail("There must be 1 to {} frames, not {}."_t(kMostFrames, given.frames));
  if (given.output.report || given.output.saveMachine) return fail("--report and --save-machine are for a plot."_t);
  auto stored = openArgument(given.subject);
  if (!stored) return fail(stored.error());
  return prepareExport(given.output, kPngFormat, *stored).and_then([&](const ExportOptions& options) {
    return chosenAnimation(given, stored->drawing, options.view).and_then([&](const motion::Animation& animation) {
      return writeFrames(animation, options, given);
    });
  });
}

}  // namespace

void addReplayCommand(Usage& usage) {
  const auto given = std::make_shared<ReplayArguments>();
  CLI::App* command = usage.add("replay", "Write an animation of a drawing as numbered PNG files"_t,
                                [=] { return writeReplay(*given); });
  command->add_option("drawing", given->subject, "A file, a link, or - for standard input"_t.text())->required();
  command->add_option("--frames", given->frames, "How many; the last is the finished drawing"_t.text())
      ->transform(withComma())
      ->capture_default_str();
  command->add_option("--animation", given->animation, "replay, pen, growth, hinge or zoom"_t.text())
      ->capture_default_str();
  command->add_option("--at", given->at, "The point to zoom into: X,Y in mm. By default, the finest detail"_t.text())
      ->delimiter(',')
      ->expected(2);
  command->add_option("--zoom", given->zoom, "How many times to enlarge it"_t.text())->transform(withComma());
  addOutput(*command, given->output)->required()->description("The folder for frame-00001.png and the rest"_t.text());
  command->add_flag("--view", given->output.view, "Only the view that the link holds"_t.text());
}

}  // namespace fp::cli
