// What the page calls. web/core.ts is the other side.
#include <emscripten.h>

#include "app/value_json.h"
#include "platform/shell.h"

namespace {

using nlohmann::json;
using namespace fp;

// clang-format off
EM_JS(void, sendOutput, (const char* data, std::size_t size), { Module.onOutput(HEAPU8.slice(data, data + size)); });
EM_JS(void, sendProgress, (double share), { Module.onProgress(share); });
// clang-format on

std::unique_ptr<Shell> shell;  // None in a worker.
std::string reply;
std::optional<Error> failure;  // Of a pointer event or a frame, which have no reply.

const char* answer(const json& value) {
  reply = value.dump(-1, ' ', false, json::error_handler_t::replace);
  return reply.c_str();
}

// Running out of memory refuses the one action.
template <class Action>
auto guarded(const Action& action) -> decltype(action()) {
  try {
    return action();
  } catch (const std::bad_alloc&) {
    return fail(shell ? shell->recoverMemory()
                      : Error{"There is not enough memory for that.", "Close other tabs and try again."});
  } catch (const std::exception& error) {
    return fail("FlowPaint could not do that:", error.what());
  }
}

// Returns whether the action went through; if not, the next poll tells the user why.
template <class Action>
bool guardedEvent(const Action& action) {
  const Result<> result = guarded([&] {
    action();
    return Result<>();
  });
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

void answerPoll() {
  json requests = json::array();
  if (failure) requests.push_back({{"kind", "error"}, {"text", failure->text()}});
  for (const Request& request : shell->takeRequests()) {
    requests.push_back(argsToJson(request.args));
    requests.back()["kind"] = request.kind;
  }
  const auto next = shell->nextFrame();
  answer({{"requests", requests},
          {"nextFrame", next ? json(*next) : json()},
          {"complete", shell->complete()},
          {"deeds", shell->deeds()}});
  failure.reset();
}

Result<json> dispatch(const Call& call) {
  if (call.method == "start") {
    return SdlWindow::open().map([](std::unique_ptr<SdlWindow> window) {
      shell = std::make_unique<Shell>(std::move(window));
      return json();
    });
  }
  return shell ? shell->call(call) : callJob(call);
}

}  // namespace

extern "C" {

// Returns {"value": ...} or {"error": "..."}, good until the next call.
EMSCRIPTEN_KEEPALIVE const char* fp_call(const char* method, const char* args, const char* input, std::size_t size) {
  const auto output = [](std::string_view part) { sendOutput(part.data(), part.size()); };
  const auto progress = [](double share) {
    sendProgress(share);
    return true;
  };
  const Result<const char*> result = guarded([&] {
    return dispatch({method, json::parse(args), {input, size}, output, progress}).map([](const json& value) {
      return answer({{"value", value}});
    });
  });
  return result ? *result : answer({{"error", result.error().text()}});
}

EMSCRIPTEN_KEEPALIVE void fp_pointer(int phase, int device, int id, double x, double y, double time, unsigned buttons,
                                     double pressure, double contact, bool shift, bool alt) {
  withHeadroom([&] {
    shell->pointer({static_cast<Phase>(phase),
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
  withHeadroom([&] { shell->frame(time); });
}

// What the page must do after any of the above.
EMSCRIPTEN_KEEPALIVE const char* fp_poll() {
  if (!guardedEvent(answerPoll)) answerPoll();
  return reply.c_str();
}
}
