// The worker's program: the features' long work, and nothing of the app.
#include <emscripten.h>
#include "bridge/bridge.h"

namespace fp {
namespace {

Reply dispatch(const Call& call) { return call.method == "protocol" ? typesOf(workerCalls()) : callWorker(call); }

Error outOfMemory() { return {"There is not enough memory for that."_t, "Close other tabs and try again."_t}; }

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE const char* fp_call(const char* method, const char* args, const char* input,
                                                    std::size_t size) {
  return answerCall(method, args, {input, size}, dispatch, outOfMemory);
}

}  // namespace fp
