// The page's program. web/core/engine.ts is the other side.
#include <emscripten.h>
#include <fmt/format.h>

#include "bridge/bridge.h"
#include "editor/feature.h"
#include "editor/tables/reference.h"
#include "editor/tables/value_json.h"
#include "platform/shell.h"

namespace fp {
namespace {

using nlohmann::json;

std::unique_ptr<Shell> theShell;
std::optional<Error> failure;  // Of a pointer event or a frame, which have no reply.

Error recover() {
  return theShell ? theShell->recoverMemory()
                  : Error{"There is not enough memory for that."_t, "Close other tabs and try again."_t};
}

// Returns whether the action went through; if not, the next poll tells the user why.
bool guardedEvent(const std::function<void()>& action) {
  const Result<> result = guarded(
      [&] {
        action();
        return Result<>();
      },
      recover);
  if (!result) failure = result.error();
  return result.has_value();
}

// Holds some memory while strokes and frames grow the heap, so that it is they that run out, and never the JSON of a
// later call: that allocates in its destructors, where a failure cannot be caught.
template <class Action>
void withHeadroom(const Action& action) {
  guardedEvent([&] {
    const auto release = [](void* block) { ::operator delete(block); };
    void* volatile block = ::operator new(std::size_t{1} << 18U);  // Volatile, or the compiler drops it as unused.
    const std::unique_ptr<void, decltype(release)> headroom(block);
    action();
  });
}

const char* answerPoll() {
  const State& state = theShell->app().state();
  json requests = json::array();
  if (failure) requests.push_back({{"kind", "error"}, {"text", failure->text()}});
  for (const Request& request : theShell->app().takeRequests()) {
    requests.push_back(argsToJson(request.args));
    requests.back()["kind"] = request.kind;
  }
  json jobs = json::array();
  for (const std::shared_ptr<Job>& job : state.jobs.all())
    jobs.push_back({{"id", job->id},
                    {"name", job->name},
                    {"inWorker", job->runner == Job::Runner::worker},
                    {"byClock", job->runner == Job::Runner::clock},
                    {"shows", job->show != nullptr},
                    {"cancellable", job->cancellable},
                    {"asset", job->asset},
                    {"label", job->label.text()},
                    {"share", job->share}});
  const auto next = theShell->nextFrame();
  const char* reply =
      answer({{"requests", requests},
              {"jobs", jobs},
              {"nextFrame", next ? json(*next) : json()},
              {"complete", theShell->complete()},
              {"deeds", state.deeds},
              {"painting", state.live.has_value()},
              {"front", fmt::format("{} {}", state.dialog() != nullptr ? state.dialog()->name : "", state.ui.popup)}});
  failure.reset();
  return reply;
}

// The tables from which the page's types and the manual's reference are written.
json protocol() {
  json calls = typesOf(allOf<&Feature::calls>());
  calls.update(typesOf(Shell::calls()));
  calls["start"] = {{"args", "object"}, {"reply", "void"}};
  json requests;
  for (const RequestKind& kind : allOf<&Feature::requests>()) requests[std::string(kind.name)] = kind.args;
  return {{"calls", calls}, {"requests", requests}, {"reference", referenceTables()}};
}

Reply dispatch(const Call& call) {
  if (theShell) return theShell->call(call);
  if (call.method == "protocol") return protocol();
  return SdlWindow::open().map([](std::unique_ptr<SdlWindow> window) {
    theShell = std::make_unique<Shell>(std::move(window));
    return json();
  });
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE const char* fp_call(const char* method, const char* args, const char* input, std::size_t size) {
  return answerCall(method, args, {input, size}, dispatch, recover);
}

EMSCRIPTEN_KEEPALIVE void fp_pointer(int phase, int device, int id, double x, double y, double time, unsigned buttons,
                                     double pressure, double contact, bool shift, bool alt) {
  withHeadroom([&] {
    theShell->pointer({static_cast<Phase>(phase),
                       static_cast<Device>(device),
                       id,
                       {x, y},
                       time,
                       buttons,
                       pressure,
                       contact,
                       shift,
                       alt});
  });
}

EMSCRIPTEN_KEEPALIVE void fp_frame(double time) {
  withHeadroom([&] { theShell->frame(time); });
}

// What the page must do after any of the above.
EMSCRIPTEN_KEEPALIVE const char* fp_poll() {
  const char* reply = nullptr;
  return guardedEvent([&] { reply = answerPoll(); }) ? reply : answerPoll();
}
}

}  // namespace fp
