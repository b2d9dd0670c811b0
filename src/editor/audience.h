// Whom the app is in front of, and which commands they may use.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/message.h"

namespace fp {

struct State;

// What the artist may do with the open drawing, in any workspace.
enum class Rights : std::uint8_t { edit, view, embed };

struct Audience {
  bool bare = false;  // The page has put its own panel, or none, in place of the app's.
  bool presenting = false;
  bool embedded = false;  // Every drawing is only to view.
  // What a starter link offers: names of tools, and "settings". Empty for everything.
  std::vector<std::string> tools;

  [[nodiscard]] bool offers(std::string_view tool) const;
  // Where the page has taken the panels away, a key must not lead to what needs them.
  [[nodiscard]] bool takesKeyFor(std::string_view command) const;
};

// What the commands and settings whose names start alike do. The longest start counts; those that no feature lists
// may change the drawing.
struct Scope {
  enum class Does : std::uint8_t {
    edit,
    look,         // They leave the open drawing alone, whatever their arguments.
    chooseCurve,  // They lead to State::chooseCurve() and to no other change.
  };

  std::string_view start;
  Does does = Does::edit;
  std::string_view offeredWith;  // One of Audience::tools.
  bool needsPanels = false;
  bool forScripts = false;  // The artist would have no way back from them.
};

const Scope& scopeOf(std::string_view name);
inline bool onlyLooks(std::string_view name) { return scopeOf(name).does == Scope::Does::look; }
inline bool choosesCurve(std::string_view name) { return scopeOf(name).does == Scope::Does::chooseCurve; }
// "view" of "view.fit".
inline std::string_view familyOf(std::string_view name) { return name.substr(0, name.find('.')); }

// Why the state's caller may not use a command or a setting here and now; empty if they may.
Message barrierTo(std::string_view name, const State& state);

// Whether the curve, the layers and the page can be set.
bool offersSettings(const State& state);

}  // namespace fp
