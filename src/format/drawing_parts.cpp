#include "format/drawing_parts.h"

#include <fmt/core.h>
#include <zlib.h>

namespace fp {
namespace {

constexpr std::size_t kOwnPartBytes = 4096;

std::string compactText(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

// Adds the text to `parts`, and returns its keys. It is cut at quotation marks, and so never within a character.
std::vector<std::string> cutUp(std::string_view text, Parts& parts) {
  std::vector<std::string> keys;
  std::size_t done = 0;
  const auto cutAt = [&](std::size_t end) {
    const std::string_view part = text.substr(done, end - done);
    const auto* bytes = reinterpret_cast<const Bytef*>(part.data());
    if (part.empty()) return;
    keys.push_back(
        fmt::format("{}-{:08x}{:08x}", part.size(), crc32_z(0, bytes, part.size()), adler32_z(1, bytes, part.size())));
    parts.texts.emplace(keys.back(), part);
    done = end;
  };
  for (std::size_t from = 0, to = text.find('"'); to < text.size(); from = to + 1, to = text.find('"', from)) {
    if (to - from < kOwnPartBytes) continue;
    cutAt(from);
    cutAt(to);
  }
  cutAt(text.size());
  return keys;
}

// A file also holds a layer's way back, which makes no difference between layers.
bool writtenAlike(const Layer& a, const Layer& b) {
  if (a.home != b.home || a.letters() != b.letters() || a != b) return false;
  const auto* curve = a.as<CurveLayer>();
  return curve == nullptr ||
         (curve->derivation == b.as<CurveLayer>()->derivation && curve->shelved == b.as<CurveLayer>()->shelved &&
          curve->flow.settled == b.as<CurveLayer>()->flow.settled);
}

Json photoJson(const PhotoPtr& photo) {
  PhotoList alone;
  alone.write({photo, {{}, {1, 1}}});
  Json file;
  alone.addTo(file);
  return std::move(file["photos"][0]);
}

}  // namespace

Parts PartWriter::write(const Drawing& drawing, const std::set<std::string>& known) {
  Parts parts;
  const auto allKnown = [&](const std::vector<std::string>& keys) {
    return std::ranges::all_of(keys, [&](const std::string& key) { return known.contains(key); });
  };

  std::vector<WrittenLayer> layers;
  PhotoList list;
  int version = 1;
  for (const Layer& layer : drawing.layers) {
    const auto seen = std::ranges::find_if(layers_, [&](const WrittenLayer& old) {
      return old.photosBelow.photos() == list.photos() && old.photosBelow.uncropped() == list.uncropped() &&
             writtenAlike(old.layer, layer) && allKnown(old.keys);
    });
    // The new layer is the one to remember: equal trees that share their root are compared at once.
    WrittenLayer& written = layers.emplace_back(seen == layers_.end() ? WrittenLayer{layer, list, list, 1, {}} : *seen);
    written.layer = layer;
    if (seen == layers_.end()) {
      Json alone;
      alone.push_back(writeLayer(layer, written.photosWith));
      written.version = versionOf(alone);
      written.keys = cutUp(compactText(alone[0]), parts);
      ++encoded_;
    }
    list = written.photosWith;
    version = std::max(version, written.version);
  }

  const auto writePhotos = [&](const std::vector<PhotoPtr>& all) {
    std::vector<WrittenPhoto> written;
    for (const PhotoPtr& photo : all) {
      const auto seen = std::ranges::find(photos_, photo, &WrittenPhoto::photo);
      const bool reusable = seen != photos_.end() && allKnown(seen->keys);
      written.push_back({photo, reusable ? seen->keys : cutUp(compactText(photoJson(photo)), parts)});
      encoded_ += reusable ? 0 : 1;
    }
    return written;
  };
  std::vector<WrittenPhoto> photos = writePhotos(list.photos());
  const std::vector<WrittenPhoto> uncropped = writePhotos(list.uncropped());

  const auto add = [&](const std::vector<std::string>& keys) {
    parts.keys.insert(parts.keys.end(), keys.begin(), keys.end());
  };
  const auto addList = [&](std::string_view name, const auto& items) {
    for (const auto& item : items) {
      add(cutUp(&item == items.data() ? fmt::format(",\"{}\":[", name) : ",", parts));
      add(item.keys);
    }
    if (!items.empty()) add(cutUp("]", parts));
  };
  Json head = writeHead(drawing);
  head["version"] = std::max(version, head["version"].get<int>());
  std::string opening = compactText(head);
  opening.pop_back();
  add(cutUp(opening, parts));
  addList("layers", layers);
  addList("photos", photos);
  addList("uncropped", uncropped);
  add(cutUp("}", parts));

  std::erase_if(parts.texts, [&](const auto& part) { return known.contains(part.first); });
  layers_ = std::move(layers);
  photos_ = std::move(photos);
  photos_.insert(photos_.end(), uncropped.begin(), uncropped.end());
  return parts;
}

}  // namespace fp
