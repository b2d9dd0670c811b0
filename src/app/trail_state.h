#pragma once

namespace fp {

struct TrailState {};

}  // namespace fp
