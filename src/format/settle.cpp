#include "format/settle.h"

#include "flow/settling.h"
#include "format/layers/flow_file.h"

namespace fp {

Result<> settleLayers(Drawing& drawing, bool all, const Progress& progress) {
  std::vector<CurveLayer*> waiting;
  for (Layer& layer : drawing.layers) {
    auto* curve = layer.as<CurveLayer>();
    if (curve == nullptr || !needsSettling(*curve) || (!all && !layer.visible)) continue;
    if (auto fits = checkFlows(*curve); !fits) return fits;
    waiting.push_back(curve);
  }
  for (std::size_t i = 0; i < waiting.size(); ++i) {
    Settling settling(*waiting[i]);
    for (; !settling.done(); settling.step())
      if (!progress((static_cast<double>(i) + settling.progress()) / static_cast<double>(waiting.size())))
        return fail("Cancelled."_t);
    Settled settled{recipeOf(*waiting[i]), settling.thread(), {}, settling.mends()};
    settled.code = codeOf(settled.thread);
    waiting[i]->flow.settled = std::make_shared<const Settled>(std::move(settled));
  }
  return {};
}

}  // namespace fp
