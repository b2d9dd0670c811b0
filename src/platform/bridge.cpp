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

void guardedEvent(const std::function<void()>& action) {
  const Result<> result = guarded([&] {
    action();
    return Result<>();
  });
  if (!result) failure = result.error();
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
  const Result<json> result = guarded([&] {
    return dispatch({method,
                     json::parse(args),
                     {input, size},
                     [](std::string_view part) { sendOutput(part.data(), part.size()); },
                     [](double share) {
                       sendProgress(share);
                       return true;
                     }});
  });
  return answer(result ? json{{"value", *result}} : json{{"error", result.error().text()}});
}

EMSCRIPTEN_KEEPALIVE void fp_pointer(int phase, int device, int id, double x, double y, double time, unsigned buttons,
                                     double pressure, double contact, bool shift, bool alt) {
  guardedEvent([&] {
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
  guardedEvent([&] { shell->frame(time); });
}

// What the page must do after any of the above.
EMSCRIPTEN_KEEPALIVE const char* fp_poll() {
  json requests = json::array();
  if (const auto error = std::exchange(failure, std::nullopt))
    requests.push_back({{"kind", "error"}, {"text", error->text()}});
  for (const Request& request : shell->takeRequests()) {
    requests.push_back(argsToJson(request.args));
    requests.back()["kind"] = request.kind;
  }
  const auto next = shell->nextFrame();
  return answer({{"requests", requests}, {"nextFrame", next ? json(*next) : json()}, {"complete", shell->complete()}});
}
}
