// Watches an app from outside, and notes each breach of the rules of a drawing in docs/architecture.md.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "editor/app.h"

namespace fp {

// One thing that a user does.
struct Deed {
  std::string name;  // A command's id, a setting's key, "drag", "open" or "key".
  Caller caller = Caller::artist;
  bool byKey = false;
  std::optional<std::size_t> layer;  // The one that it names, if not the chosen one.
};

class DrawingRules {
 public:
  // Does the deed, and checks rules 1, 2, 4, 5 and 7. The action returns whether it went through.
  void watch(App& app, const Deed& deed, const std::function<bool()>& action);
  // The user has just set this to a value, which must stay.
  void typed(const App& app, const std::string& key, const Value& value);
  // The brush has just left a mark at this point of the screen, which must stay.
  void marked(const App& app, Vec at);
  // The app has been closed and opened again.
  void reloaded(const App& app);

  // Rule 3: if all settings read as they did when `before` was shown, the picture must be the same.
  void checkThereAndBack(const App& app, const std::string& key, const Args& settings, const Drawing& before);
  // Rule 6.
  void checkSaving(const App& app);

  static Args settingsOf(const State& state);
  // Whether something other than the paper is in front.
  static bool looking(const State& state);

  // What was done, for each rule that it broke.
  std::map<int, std::set<std::string>> breaches;
  // How often each rule had something to check.
  std::map<int, int> checks;

 private:
  struct Sight {
    int document = 0;
    Drawing drawing;
    bool looking = false;
  };
  struct Typed {
    Value value;
    double zoom = 1;
  };
  struct Mark {
    Drawing drawing;
    Lens lens;
    Vec at;
    Level level;
  };

  void expect(int rule, bool holds, const std::string& what);
  void noteOutdated(const Deed& deed, const Drawing& before, const Drawing& after);
  void checkTargets(const Deed& deed, const Drawing& before, const Drawing& after);
  void checkPlaces(const Deed& deed, const Drawing& before, const Drawing& after);
  void checkMark(const Deed& deed, const Drawing& after, bool told);
  void checkTyped(const State& state, const std::string& deed);

  std::map<int, Drawing> left_;  // Each drawing as it was when another was opened.
  std::map<std::string, Typed> typed_;
  std::optional<Mark> mark_;
  // A script's change of curve or page leaves a photo's tones behind, and the artist's next one draws them anew.
  std::vector<CurveLayer> outdated_;
};

}  // namespace fp
