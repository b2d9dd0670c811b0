// The code of each format in export/formats.h.
#pragma once

#include "base/progress.h"
#include "base/text_writer.h"
#include "export/formats.h"

namespace fp {

struct Box;
struct Drawing;
struct ExportOptions;
struct Machine;
struct Pace;
struct PlotMeasures;
struct Vec;

struct FormatWriter {
  // Streams the file, and returns a notice for the user, or nothing.
  Result<Message> (*write)(const Drawing&, const ExportOptions&, const ByteSink&, const Progress&) = nullptr;
  // For a format with limits of its own. Refuses `ink`, a part of a page of this size.
  Result<> (*checkReach)(const Machine&, Vec size, const Box& ink) = nullptr;
  // What the user must do to the machine for this plot, or nothing.
  Message (*adviseOn)(const Machine&, const PlotMeasures&) = nullptr;
  // What harm the machine could come to, or nothing.
  Message (*warnOf)(const Machine&) = nullptr;
  // For a page of this size.
  Pace (*paceOf)(const Machine&, Vec size) = nullptr;
};

#define FP_DECLARE(name) extern const FormatWriter k##name##Writer;
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): these only declare.
FP_PAGE_FORMATS(FP_DECLARE)
#undef FP_DECLARE

// Requires one of formats(). Whatever calls this links every writer.
const FormatWriter& writerOf(const Format& format);

}  // namespace fp
