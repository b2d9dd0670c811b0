// What the vector formats share: from a drawing to a scene, and from that to their PageWriter.
#pragma once

#include "export/export.h"
#include "export/writers.h"

namespace fp {

// A vector export, ready to be written.
struct VectorJob {
  Scene scene;
  ExportOptions options;
  Message notice;
  const Progress& progress;

  // A plotter would draw the edge of the paper.
  [[nodiscard]] bool showsPaper() const { return !options.transparent && !options.forPlotter(); }
  [[nodiscard]] bool dryRun() const { return options.sheet == Sheet::dryRun; }
  // Gives the whole page to a writer, and returns a notice for the user, or nothing.
  Result<Message> run(PageWriter& out) const;
  Result<Message> run(PageWriter&& out) const { return run(out); }
};

// Makes a format's PageWriter, and runs the job with it.
using VectorWrite = std::function<Result<Message>(const VectorJob&, TextWriter&)>;

Result<Message> writeVectors(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                             const Progress& progress, const VectorWrite& write);

// The `write` of a format that needs only the job.
template <Result<Message> (*kWrite)(const VectorJob&, TextWriter&)>
Result<Message> asVectors(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                          const Progress& progress) {
  return writeVectors(drawing, options, out, progress, kWrite);
}

Result<ExportEstimate> measureVectors(const Drawing& drawing, const ExportOptions& options, int pictureSide,
                                      const Progress& progress);

}  // namespace fp
