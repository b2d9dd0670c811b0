#pragma once

#include <set>

#include "export/page/postfix_writer.h"
#include "format/codes/deflater.h"

namespace fp {

// What lies round the page that a print shop cuts out.
struct Trim {
  double bleed = 0;  // The scene includes it.
  bool marks = false;
};

// One page of PDF 1.5, with a layer for each group. Streams are deflated as they are made.
class PdfWriter final : public PostfixWriter {
 public:
  PdfWriter(TextWriter& out, const Scene& scene, bool paper, Trim trim);

  void group(const PageGroup& group) override;
  void image(const PlacedImage& image) override;
  void finish() override;

 private:
  Colour shade(const PathStyle& style) override;
  // From the edge of the sheet to that of the scene.
  [[nodiscard]] double slug() const;
  // In points: the scene without this much on each side.
  [[nodiscard]] std::string pageBox(double inset) const;
  void drawCropMarks();
  void setOpacity(double opacity);
  void endGroup();
  void writeImage(int object, const Image& image);
  void put(std::string_view text);
  int newObject();
  void putObject(int object, std::string_view body);
  void openStream(int object, std::string_view entries);
  void closeStream();
  void openContent();

  TextWriter& out_;
  const Scene& scene_;
  Trim trim_;
  std::unique_ptr<Deflater> deflater_;
  ByteSink toDeflater_ = [this](std::string_view part) { deflater_->write(part); };
  TextWriter stream_{toDeflater_};
  std::uint64_t size_ = 0;
  std::uint64_t streamStart_ = 0;
  int lengthObject_ = 0;
  std::vector<std::uint64_t> offsets_;  // Of each object, from number 1.
  std::vector<int> contents_;
  std::vector<int> layers_;
  std::vector<int> xObjects_;
  std::vector<std::pair<int, PhotoPtr>> images_;
  std::set<long> opacities_;  // In hundredths.
  long opacity_ = 100;
  int form_ = 0;  // The object that holds the open group, if that is translucent or overprints.
  double formOpacity_ = 1;
  bool formMultiplies_ = false;
};

}  // namespace fp
