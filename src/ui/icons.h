// Lucide's code points. The build subsets the icon font to those in this file.
#pragma once

namespace fp::ui::icons {

inline constexpr const char* kBlend = "\ue59c";
inline constexpr const char* kBrush = "\ue1d3";
inline constexpr const char* kCheck = "\ue06c";
inline constexpr const char* kChevronDown = "\ue06d";
inline constexpr const char* kChevronRight = "\ue06f";
inline constexpr const char* kDownload = "\ue0b2";
inline constexpr const char* kEraser = "\ue28f";
inline constexpr const char* kHand = "\ue1d7";
inline constexpr const char* kMaximize = "\ue112";
inline constexpr const char* kMenu = "\ue115";
inline constexpr const char* kPencil = "\ue1f9";
inline constexpr const char* kPipette = "\ue13b";
inline constexpr const char* kPlus = "\ue13d";
inline constexpr const char* kRedo = "\ue2a0";
inline constexpr const char* kShare = "\ue156";
inline constexpr const char* kSliders = "\ue29a";
inline constexpr const char* kTrash = "\ue18e";
inline constexpr const char* kUndo = "\ue2a1";
inline constexpr const char* kX = "\ue1b2";

}  // namespace fp::ui::icons
