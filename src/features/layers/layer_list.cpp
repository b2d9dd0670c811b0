#include "features/layers/layer_list.h"

#include <algorithm>

namespace fp {

namespace {

void layerEntry(Panel& list, std::size_t index) {
  const Drawing& drawing = list.state().drawing();
  const Layer& layer = drawing.layers[index];
  const auto number = static_cast<double>(index);
  Panel row = list.row(std::max(list.rowHeight(), 28.0), 0);
  Control& item = row.item(optionName("layer.index", number), verbatim(layer.title()))
                      .sets("layer.index", number)
                      .chosen(index == drawing.selected);
  item.icon =
      layer.visit([](const CurveLayer&) { return icons::kCurve; }, [](const OrnamentLayer&) { return icons::kFlower; },
                  [](const ImageLayer&) { return icons::kImage; }, [](const TextLayer&) { return icons::kType; });
  if (const auto* curve = layer.as<CurveLayer>()) item.inked(curve->style.colour);
  const auto flag = [&](const char* command, const char* icon, bool unusual, Phrase title) {
    row.icon(optionName(command, number), icon, title(layer.title()))
        .runs(command, {{"index", number}})
        .inked(unusual ? Shade::text : Shade::edge);
  };
  flag("layer.toggle-visible", layer.visible ? icons::kEye : icons::kEyeOff, !layer.visible,
       layer.visible ? "Hide {}"_t : "Show {}"_t);
  flag("layer.toggle-locked", layer.locked ? icons::kLock : icons::kLockOpen, layer.locked,
       layer.locked ? "Unlock {}"_t : "Lock {}"_t);
}

}  // namespace

void layerList(Panel& panel) {
  const Drawing& drawing = panel.state().drawing();
  for (std::size_t i = drawing.layers.size(); i-- > 0;) layerEntry(panel, i);
  panel.actions({{"layer.add-curve", {}, icons::kPlus},
                 {"layer.add-image", {}, icons::kImagePlus},
                 {"layer.duplicate", {}, icons::kCopy},
                 {"layer.raise", {}, icons::kArrowUp},
                 {"layer.lower", {}, icons::kArrowDown},
                 {"layer.delete", {}, icons::kTrash}});
  panel.setting("layer.name").detail = verbatim(drawing.layer().title());
  panel.setting("layer.opacity");
  if (drawing.layer().as<ImageLayer>() != nullptr) {
    panel.setting("layer.tracing");
  } else if (drawing.layers.size() > 1) {
    panel.setting("layer.overprint");
  }
}

}  // namespace fp
