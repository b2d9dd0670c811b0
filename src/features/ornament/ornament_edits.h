// What the ornament's commands, settings and tool share.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "doc/drawing.h"
#include "editor/tables/settings.h"
#include "features/ornament/ornament_state.h"
#include "ornament/design.h"

namespace fp {

bool hasOrnament(const State& state);
// The ornament that settings act on: the nearest. If there is none, the sprig.
const OrnamentLayer& currentOrnament(const State& state);
// Fails, with the way on, if that ornament is hidden or locked.
Result<> checkOrnamentEditable(const Drawing& drawing);
// Requires a design with a level, or with clip art of its own.
std::size_t chosenLevel(const State& state);
std::size_t chosenOwnArt(const State& state);
// The chosen handle, if its point is still there.
std::optional<OrnamentHandle> chosenHandle(const State& state);

using OrnamentChange = std::function<Result<>(ornament::Design&, OrnamentLayer&)>;
// The drawing with its nearest ornament changed and selected. If it has none, a change adds the sprig.
Result<Drawing> withOrnamentChanged(Drawing drawing, const OrnamentChange& change);
// The same as an undo step.
Result<> changeOrnament(State& state, const OrnamentChange& change);

// Adds an ornament above the selected layer, or in place of it. Alone in the drawing it brings its paper, if given;
// among other layers it takes colours that show on theirs. It replaces an untouched curve that is alone but for text.
Result<Drawing> withOrnament(Drawing drawing, OrnamentLayer layer, std::optional<Colour> paper, bool replace);

std::vector<Setting> ornamentSettings();

// The longer side of the box round an ornament's points, in millimetres. Setting it keeps the box's middle in place.
double ornamentSize(const OrnamentLayer& layer);
void setOrnamentSize(OrnamentLayer& layer, double size);
Vec ornamentMiddle(const OrnamentLayer& layer);
// Gives the layer this scale, which changes the leaves' size on the page. The stems and the region stay where they are.
void rescaleGrowth(ornament::Design& design, OrnamentLayer& layer, double scale);

}  // namespace fp
