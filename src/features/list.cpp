#include "features/list.h"

#include <array>
#include <span>

namespace fp {

std::span<const Feature> features() {
#define FP_CALL(name) name(),
  static const std::array kFeatures{FP_FEATURES(FP_CALL)};
#undef FP_CALL
  return kFeatures;
}

const std::vector<WorkerCall>& workerCalls() {
  static const std::vector<WorkerCall> kCalls = [] {
    std::vector<WorkerCall> all;
    for (const auto& part : {classWork(), exportWork(), flowWork(), lookWork(), photoWork(), ruleWork(), sharingWork(),
                             textWork(), trailWork()})
      all.insert(all.end(), part.begin(), part.end());
    return all;
  }();
  return kCalls;
}

}  // namespace fp
