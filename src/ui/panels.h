// The parts of the interface, each in the file of its name.
#pragma once

#include "ui/context.h"

namespace fp::ui {

void topBar(Context& ui);
void toolStrip(Context& ui);
void inspector(Context& ui);
void statusLine(Context& ui);
void timeline(Context& ui);
void dialogs(Context& ui);
// What lies over the paper: the brush's outline and the first visit's hint.
void overlay(Context& ui);
void toolOverlay(Context& ui);
void constructionOverlay(Context& ui);
void ornamentOverlay(Context& ui);

// Dialogs' bodies.
inline constexpr double kExportDialogWidth = 760;
void exportDialog(Context& ui);
void curveGallery(Context& ui);
void ruleEditor(Context& ui);

// The inspector's parts.
void brushPanel(Context& ui);
void ornamentPanel(Context& ui);
void colourPanel(Context& ui);
void photoPanel(Context& ui);
void fieldPanel(Context& ui);
void selectPanel(Context& ui);
void textPanel(Context& ui);
void layerList(Context& ui);
void tilingPanel(Context& ui);
void presetPanel(Context& ui);
void depthPanel(Context& ui);
void layerPanel(Context& ui);
void pagePanel(Context& ui);
void inputPanel(Context& ui);

}  // namespace fp::ui
