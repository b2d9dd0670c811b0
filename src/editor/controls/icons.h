// Lucide's code points. The build subsets the icon font to those in this file.
#pragma once

namespace fp::icons {

inline constexpr const char* kArrowDown = "\ue042";
inline constexpr const char* kArrowLeft = "\ue048";
inline constexpr const char* kArrowUp = "\ue04a";
inline constexpr const char* kBlend = "\ue59c";
inline constexpr const char* kBrush = "\ue1d3";
inline constexpr const char* kBucket = "\ue2e6";
inline constexpr const char* kCheck = "\ue06c";
inline constexpr const char* kChevronDown = "\ue06d";
inline constexpr const char* kChevronLeft = "\ue06e";
inline constexpr const char* kChevronRight = "\ue06f";
inline constexpr const char* kClapperboard = "\ue29b";
inline constexpr const char* kCopy = "\ue09e";
inline constexpr const char* kCrosshair = "\ue0ac";
inline constexpr const char* kCurve = "\ue38b";
inline constexpr const char* kDiamond = "\ue2d2";
inline constexpr const char* kDices = "\ue2c5";
inline constexpr const char* kDownload = "\ue0b2";
inline constexpr const char* kEllipsis = "\ue0b6";
inline constexpr const char* kEraser = "\ue28f";
inline constexpr const char* kEye = "\ue0ba";
inline constexpr const char* kEyeOff = "\ue0bb";
inline constexpr const char* kFlipAcross = "\ue360";
inline constexpr const char* kFlipUp = "\ue35e";
inline constexpr const char* kFlower = "\ue2d4";
inline constexpr const char* kFolder = "\ue0d7";
inline constexpr const char* kHand = "\ue1d7";
inline constexpr const char* kHistory = "\ue1f5";
inline constexpr const char* kImage = "\ue0f6";
inline constexpr const char* kImagePlus = "\ue1f7";
inline constexpr const char* kLasso = "\ue1ce";
inline constexpr const char* kLock = "\ue10b";
inline constexpr const char* kLockOpen = "\ue10c";
inline constexpr const char* kMapPin = "\ue111";
inline constexpr const char* kMaximize = "\ue112";
inline constexpr const char* kMenu = "\ue115";
inline constexpr const char* kMountain = "\ue231";
inline constexpr const char* kMove = "\ue121";
inline constexpr const char* kPalette = "\ue1dd";
inline constexpr const char* kPaste = "\ue3e8";
inline constexpr const char* kPause = "\ue12e";
inline constexpr const char* kPenLine = "\ue130";
inline constexpr const char* kPencil = "\ue1f9";
inline constexpr const char* kPipette = "\ue13b";
inline constexpr const char* kPlay = "\ue13c";
inline constexpr const char* kPlus = "\ue13d";
inline constexpr const char* kPrinter = "\ue141";
inline constexpr const char* kRedo = "\ue2a0";
inline constexpr const char* kRepeat = "\ue146";
inline constexpr const char* kReset = "\ue148";
inline constexpr const char* kSave = "\ue14d";
inline constexpr const char* kScissors = "\ue14e";
inline constexpr const char* kSearch = "\ue151";
inline constexpr const char* kShare = "\ue156";
inline constexpr const char* kSliders = "\ue29a";
inline constexpr const char* kSprout = "\ue1eb";
inline constexpr const char* kTrash = "\ue18e";
inline constexpr const char* kTurn = "\ue149";
inline constexpr const char* kType = "\ue198";
inline constexpr const char* kUndo = "\ue2a1";
inline constexpr const char* kUpload = "\ue19e";
inline constexpr const char* kWaves = "\ue283";
inline constexpr const char* kWind = "\ue1b0";
inline constexpr const char* kX = "\ue1b2";
inline constexpr const char* kZoomIn = "\ue1b6";

}  // namespace fp::icons
