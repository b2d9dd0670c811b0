#include "features/trail/trail_models.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "curve/rule_compiler.h"
#include "editor/tables/protocol.h"
#include "export/model/binary_writer.h"
#include "export/model/model_file.h"
#include "features/list.h"
#include "features/trail/trail_state.h"
#include "format/open.h"

namespace fp {
namespace {

// About 20 ms of work, and few enough triangles to turn smoothly without a GPU.
constexpr double kCoarseResolution = 80;
constexpr double kCoarseCloseUpResolution = 56;
constexpr double kCoarseSamples = 1e6;

TrailRecipe wantedRecipe(const State& state) {
  const CurveLayer& layer = state.curve();
  TrailRecipe recipe{state.shownCurve(), {}, state.of<TrailState>().options};
  recipe.options.materials = 1;
  if (recipe.options.zoom == 1) recipe.options.centre.reset();
  // The painting's line and cells belong to the painting's curve.
  if (recipe.rule != layer.rule) recipe.options.subject = trail::Subject::curve;
  if (recipe.options.subject != trail::Subject::curve) recipe.tree = layer.tree;
  return recipe;
}

Result<TrailModel> buildTrailModel(const TrailRecipe& recipe, const Progress& progress, double mostSamples) {
  const double sampled = recipe.options.zoom > 1 ? 0.9 : 0.6;
  const auto landscape = once([&] {
    return std::make_shared<Result<trail::Landscape>>(trail::buildLandscape(
        *recipe.rule, recipe.tree, recipe.options, trail::stage(progress, 0, sampled), mostSamples));
  });
  if (!*landscape) return fail(landscape->error());
  const auto mesh = once([&] {
    const Progress meshing = trail::stage(progress, sampled, 1);
    const bool sheet = trail::usualForm(recipe.options.style) == trail::Form::sheet;
    return std::make_shared<Result<trail::Mesh>>(sheet ? sheetOf(**landscape, meshing, false)
                                                       : columnsOf(**landscape, meshing, false));
  });
  if (!*mesh) return fail(mesh->error());
  return TrailModel{std::move(**landscape), std::move(**mesh)};
}

TrailRecipe coarsened(const TrailRecipe& recipe) {
  TrailRecipe sketch = recipe;
  trail::Options& options = sketch.options;
  options.resolution = std::min(options.resolution, options.zoom > 1 ? kCoarseCloseUpResolution : kCoarseResolution);
  options.accuracy = std::min(options.accuracy, 1.0);
  // Smoothing spreads by the square root of its rounds, in cells.
  const double ratio = options.resolution / recipe.options.resolution;
  options.smoothing = std::round(options.smoothing * ratio * ratio);
  return sketch;
}

// A model crosses from the worker as the bytes of its parts. Both ends are the same program.
template <class Model, class Visit>
void forEachList(Model& model, const Visit& visit) {
  visit(model.landscape.firstSlab);
  visit(model.landscape.slabs);
  visit(model.landscape.route);
  visit(model.mesh.vertices);
  for (auto& faces : model.mesh.faces) visit(faces);
}

void packModel(const TrailModel& model, const ByteSink& out) {
  BinaryWriter writer(out);
  writer.put<trail::Survey>(model.landscape);
  forEachList(model, [&](const auto& list) {
    writer.put(list.size());
    writer.putAll(std::span(list));
  });
  writer.flush();
}

// Takes those bytes in whatever parts they come.
class ModelReader {
 public:
  void take(std::string_view part) {
    unread_ += part;
    trail::Survey survey;
    if (!surveyed_ && !read(&survey, sizeof survey)) return;
    if (!std::exchange(surveyed_, true)) static_cast<trail::Survey&>(model_.landscape) = survey;
    lists_ = 0;
    forEachList(model_, [&](auto& list) {
      if (lists_++ == finished_) extend(list);
    });
  }

  // None if some of it is missing.
  std::optional<TrailModel> finish() {
    return surveyed_ && finished_ == lists_ && unread_.empty() ? std::optional(std::move(model_)) : std::nullopt;
  }

 private:
  bool read(void* into, std::size_t size) {
    if (size > unread_.size()) return false;
    std::memcpy(into, unread_.data(), size);
    unread_.erase(0, size);
    return true;
  }

  template <class Item>
  void extend(std::vector<Item>& list) {
    if (!counted_ && !read(&count_, sizeof count_)) return;
    list.reserve(count_);
    const std::size_t had = list.size();
    list.resize(std::min(count_, had + unread_.size() / sizeof(Item)));
    if (list.size() > had) read(&list[had], (list.size() - had) * sizeof(Item));
    counted_ = list.size() < count_;
    finished_ += counted_ ? 0 : 1;
  }

  TrailModel model_;
  std::string unread_;
  bool surveyed_ = false;
  std::size_t lists_ = 0;
  std::size_t finished_ = 0;
  bool counted_ = false;  // Whether the length of the next list has come.
  std::size_t count_ = 0;
};

template <class Enum>
Enum namedArgument(const Call& call, const char* name) {
  return named<Enum>(call.args.at(name).get<std::string>()).value_or(Enum{});
}

// The other end of describeTrailJob.
Result<std::pair<TrailRecipe, ModelRequest>> readTrailJob(const Call& call) {
  const auto stored = openDrawing(call.input);
  if (!stored) return fail(stored.error());
  const auto view = trail::readView(call.args.at("view").get<std::string>(), {}, {});
  if (!view) return fail(view.error());
  const auto schemes = trail::readSchemes(call.args.at("scheme").get<std::string>(), {});
  if (!schemes) return fail(schemes.error());
  trail::Options options{.style = namedArgument<trail::Style>(call, "style"),
                         .subject = namedArgument<trail::Subject>(call, "subject"),
                         .rise = namedArgument<trail::Rise>(call, "rise"),
                         .rectangular = call.args.at("rectangular")};
  for (const auto& row : trail::optionParams()) {
    if (!row.numeric()) continue;
    if (const auto set = row.set(options, call.args.at(row.key).get<double>()); !set) return fail(set.error());
  }
  if (options.zoom > 1 || call.args.at("aimed")) options.centre = view->centre;
  const CurveLayer& layer = stored->drawing.current();
  return std::pair{
      TrailRecipe{layer.rule, layer.tree, options},
      ModelRequest{
          .options = options, .outlook = view->outlook, .scheme = schemes->front(), .printSize = call.args.at("size")}};
}

Result<nlohmann::json> trailModelJob(const Call& call) {
  return readTrailJob(call)
      .and_then([&](std::pair<TrailRecipe, ModelRequest> job) {
        job.first.options.materials = 1;
        return buildTrailModel(job.first, call.progress, trail::kMostSamples);
      })
      .map([&](const TrailModel& model) {
        packModel(model, call.output);
        return nlohmann::json();
      });
}

// Replies with a notice for the user, or nothing.
Result<nlohmann::json> trailFileJob(const Call& call) {
  auto job = readTrailJob(call);
  if (!job) return fail(job.error());
  ModelRequest& request = job->second;
  if (const auto* format = findModelFormat(call.args.at("format").get<std::string>())) request.format = format;
  // A sheet has no room under a bridge, which would be a thin wall in a print.
  if (request.format->printed) request.options.bridge = 0;
  std::string notice;
  return exportModel(
             *job->first.rule, job->first.tree, request, call.output, call.progress,
             [&](const trail::Landscape& landscape, const trail::Mesh&) { notice = remarkOn(landscape).text(); })
      .map([&] { return nlohmann::json(notice); });
}

// Takes the fine model, or the reason why there is none.
void takeTrailModel(State& state, ModelReader& reader, const Result<Job::Outcome>& outcome) {
  TrailState& view = state.of<TrailState>();
  auto model = outcome ? reader.finish() : std::nullopt;
  if (!model) {
    view.problem = outcome ? "The fine model did not arrive."_t : outcome.error().message();
    return;
  }
  model->landscape.options = view.recipe.options;
  view.problem = remarkOn(model->landscape);
  view.fine = std::make_shared<TrailModel>(std::move(*model));
}

}  // namespace

void refineTrail(State& state) {
  TrailState& view = state.of<TrailState>();
  if (!view.coarse || view.fine) return state.jobs.drop(kTrailJob);
  view.problem = {};
  const auto reader = std::make_shared<ModelReader>();
  state.jobs.start(
      {.name = kTrailJob,
       .label = "Refining the landscape…"_t,
       .awaited = true,
       .input = describeTrailJob,
       .show = [reader](State&, std::string_view part) { reader->take(part); },
       .apply = [reader](State& s, const Result<Job::Outcome>& outcome) { takeTrailModel(s, *reader, outcome); },
       .cancelled = "Cancelled; this is the coarse model."_t});
}

void refreshTrail(State& state, std::optional<Duration> time) {
  TrailState& view = state.of<TrailState>();
  const TrailRecipe recipe = state.in(trailWorkspace()) ? wantedRecipe(state) : TrailRecipe();
  if (view.sketching.first != recipe) view.sketching = {recipe, {}};
  if (recipe == view.recipe) return;
  Result<TrailModel> model = fail(Error());
  const TrailRecipe coarse = coarsened(recipe);
  const auto sketch = [&] { model = buildTrailModel(coarse, ignoreProgress, kCoarseSamples); };
  if (state.in(trailWorkspace()) && !view.sketching.second.run(view.coarse ? std::nullopt : time, sketch)) return;

  view.recipe = recipe;
  view.coarse = view.fine = nullptr;
  view.problem = model ? Message() : model.error().message();
  if (model) {
    view.outline = model->landscape.outline();
    view.coarse = std::make_shared<TrailModel>(std::move(*model));
    if (coarse == recipe && remarkOn(view.coarse->landscape).empty()) view.fine = view.coarse;
  }
  refineTrail(state);
}

std::vector<WorkerCall> trailWork() {
  return {{kTrailJob, trailModelJob}, {"trailFile", trailFileJob, "{ format: string }", "string"}};
}

nlohmann::json describeTrailJob(const State& state, const ByteSink& output) {
  const TrailState& view = state.of<TrailState>();
  const TrailRecipe recipe = wantedRecipe(state);
  Drawing drawing = Drawing::uniform(recipe.rule, {});
  drawing.current().tree = recipe.tree;
  output(writeDrawing(drawing));
  const trail::Options& options = view.options;
  nlohmann::json args{{"style", nameOf(options.style)},
                      {"subject", nameOf(recipe.options.subject)},
                      {"rise", nameOf(options.rise)},
                      {"rectangular", options.rectangular},
                      {"view", trail::writeView("view", {view.outlook, options.centre})},
                      {"aimed", view.aimed},
                      {"scheme", writeScheme(view.scheme)},
                      {"size", view.printSize}};
  for (const auto& row : trail::optionParams())
    if (row.numeric()) args[row.key] = std::get<double>(row.get(options));
  return args;
}

}  // namespace fp
