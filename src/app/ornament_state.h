#pragma once

namespace fp {

struct OrnamentState {};

}  // namespace fp
