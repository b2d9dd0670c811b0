// Finding what cannot be seen on the whole page.
#pragma once

#include "doc/drawing.h"

namespace fp {

// Square views of the pictures that the visible layers hide, from the largest to the finest; at most the `most` finest.
std::vector<View> hiddenPictures(const Drawing& drawing, std::size_t most);
// The same for a yes or no, which is quicker.
bool hidesPictures(const Drawing& drawing);

// Where a line or its colours differ between two drawings, unless that shows in a target in pixels, or more than trees
// differ.
std::optional<View> unseenChange(const Drawing& before, const Drawing& after, const Target& target);

}  // namespace fp
