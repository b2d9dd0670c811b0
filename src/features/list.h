// Each is in the folder of its subject.
#pragma once

#include <vector>

#include "editor/feature.h"

namespace fp {

// The order is that of the tool strip, the inspector and each menu. It is also that in which features are offered a
// file, and see a change: a photo's tones follow its curve, and saving sees what both have done.
#define FP_FEATURES(ROW)   \
  ROW(fileFeature)         \
  ROW(startFeature)        \
  ROW(brushFeature)        \
  ROW(viewFeature)         \
  ROW(kernelFeature)       \
  ROW(depthFeature)        \
  ROW(toneFeature)         \
  ROW(symmetryFeature)     \
  ROW(presetFeature)       \
  ROW(kitFeature)          \
  ROW(curveFeature)        \
  ROW(ownCurveFeature)     \
  ROW(ruleEditorFeature)   \
  ROW(colourFeature)       \
  ROW(exportFeature)       \
  ROW(photoFeature)        \
  ROW(tracingFeature)      \
  ROW(ornamentToolFeature) \
  ROW(fieldFeature)        \
  ROW(selectFeature)       \
  ROW(pieceFeature)        \
  ROW(textFeature)         \
  ROW(outlineFeature)      \
  ROW(flowFeature)         \
  ROW(ornamentFeature)     \
  ROW(clipArtFeature)      \
  ROW(stampFeature)        \
  ROW(moveFeature)         \
  ROW(layerFeature)        \
  ROW(pageFeature)         \
  ROW(inputFeature)        \
  ROW(trailFeature)        \
  ROW(ruleFileFeature)     \
  ROW(motionFeature)       \
  ROW(filmFeature)         \
  ROW(placeFeature)        \
  ROW(classFeature)        \
  ROW(constructionFeature) \
  ROW(savingFeature)       \
  ROW(sharingFeature)      \
  ROW(searchFeature)       \
  ROW(languageFeature)     \
  ROW(helpFeature)

#define FP_DECLARE(name) Feature name();
FP_FEATURES(FP_DECLARE)
#undef FP_DECLARE

std::vector<WorkerCall> classWork();
std::vector<WorkerCall> ruleWork();
std::vector<WorkerCall> exportWork();
std::vector<WorkerCall> flowWork();
std::vector<WorkerCall> lookWork();
std::vector<WorkerCall> photoWork();
std::vector<WorkerCall> sharingWork();
std::vector<WorkerCall> textWork();
std::vector<WorkerCall> trailWork();

}  // namespace fp
