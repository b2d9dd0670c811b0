// The app's own walk, writing a Flowsnake's vertices into one array of floats.
#include <emscripten.h>
#include <wasm_simd128.h>

#include "curve/library.h"
#include "curve/trace.h"

namespace {

class FloatArray final : public fp::PathSink {
 public:
  explicit FloatArray(float* start) : next_(start) {}

  void begin(const fp::PathStyle& /*style*/) override {}
  void points(std::span<const fp::Vec> points) override {
    constexpr std::size_t kGroup = 8;
    const auto narrowed = [](const fp::Vec* p) { return wasm_f32x4_demote_f64x2_zero(wasm_v128_load(p)); };
    const fp::Vec* in = points.data();
    float* out = next_;
    for (std::size_t groups = points.size() / kGroup; groups > 0; --groups, in += kGroup, out += 2 * kGroup) {
      for (std::size_t i = 0; i < kGroup; i += 2)
        wasm_v128_store(out + 2 * i, wasm_i64x2_shuffle(narrowed(in + i), narrowed(in + i + 1), 0, 2));
    }
    for (std::size_t i = 0; i < points.size() % kGroup; ++i, out += 2) wasm_v128_store64_lane(out, narrowed(in + i), 0);
    next_ = out;
  }
  void cubics(std::span<const fp::Cubic> /*cubics*/) override { std::abort(); }
  void end(bool /*closed*/) override {}

 private:
  float* next_;
};

}  // namespace

extern "C" EMSCRIPTEN_KEEPALIVE const float* fp_generate(int level) {
  static std::vector<float> vertices;
  vertices.resize(2 * (static_cast<std::size_t>(std::pow(7, level)) + 1));
  FloatArray array(vertices.data());
  fp::trace(*fp::flowsnake(), fp::LevelTree(fp::Level::whole(level)), {}, array);
  return vertices.data();
}
