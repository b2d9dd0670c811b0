#include "bridge/bridge.h"

#include <emscripten.h>

#include <memory>

#include "base/translation.h"

namespace fp {

// clang-format off
EM_JS(void, sendOutput, (const char* data, std::size_t size), { Module.onOutput(HEAPU8.slice(data, data + size)); });
EM_JS(void, sendProgress, (double share), { Module.onProgress(share); });
EM_JS(char*, translated, (const char* message), { return stringToNewUTF8(Module.translate(...JSON.parse(UTF8ToString(message)))); });
// clang-format on
EM_JS_DEPS(bridge, "$stringToNewUTF8");

namespace {

std::string translateInBrowser(std::string_view id, std::span<const Filled> places) {
  nlohmann::json message = nlohmann::json::array({id});
  for (const auto& [text, number] : places)
    message.push_back(number ? nlohmann::json{{"english", text}, {"value", *number}} : nlohmann::json(text));
  const std::unique_ptr<char, decltype(&std::free)> text(
      translated(message.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace).c_str()), std::free);
  if (!text) throw std::bad_alloc();
  return text.get();
}

}  // namespace

// The language has changed.
extern "C" EMSCRIPTEN_KEEPALIVE void fp_translate(bool on) { setTranslator(on ? translateInBrowser : nullptr); }

Result<> guarded(const std::function<Result<>()>& action, Recovery recover) {
  try {
    return action();
  } catch (const std::bad_alloc&) {
    return fail(recover());
  } catch (const std::exception& error) {
    return fail("FlowPaint could not do that: {}"_t(error.what()));
  }
}

const char* answer(const nlohmann::json& value) {
  static std::string reply;
  reply = value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  return reply.c_str();
}

const char* answerCall(const char* method, const char* args, std::string_view input, Reply (*dispatch)(const Call&),
                       Recovery recover) {
  const auto output = [](std::string_view part) { sendOutput(part.data(), part.size()); };
  const auto progress = [](double share) {
    sendProgress(share);
    return true;
  };
  const char* reply = nullptr;
  const Result<> result = guarded(
      [&] {
        return dispatch({method, nlohmann::json::parse(args), input, output, progress})
            .map([&](const nlohmann::json& value) { reply = answer({{"value", value}}); });
      },
      recover);
  return result ? reply : answer({{"error", result.error().text()}});
}

}  // namespace fp
