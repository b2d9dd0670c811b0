// Which way each part of a line runs, by Unicode's bidirectional algorithm (UAX #9). It has no explicit embeddings or
// isolates; the marks U+200E and U+200F work.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace fp {

// A level for each character. Odd ones run from the right; the line as a whole goes by its first strong character.
std::vector<int> bidiLevels(std::span<const std::uint32_t> line);

// The indices of things with these levels, from the left.
std::vector<std::size_t> visualOrder(std::span<const int> levels);

}  // namespace fp
