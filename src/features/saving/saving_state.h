#pragma once

#include <cstdint>
#include <deque>
#include <optional>

#include "doc/history.h"
#include "format/drawing_parts.h"

namespace fp {

struct SavingState {
  // A state of a drawing, for the page to store.
  struct Snapshot {
    enum class Why : std::uint8_t { open, left, version, opened };

    Why why = Why::open;
    int document = 0;
    Drawing drawing;
    std::optional<View> view;
    bool blank = false;  // There is nothing in it that is worth keeping.
    std::string record;  // The page's name for what it was opened from.
  };

  // Changes in a row that are judged as one: a gesture's, or those of undo and redo.
  struct Run {
    std::optional<UndoGroup> group;  // None for undo and redo.
    std::optional<Drawing> start;    // None once it has been kept.
  };

  // The open drawing when it was last looked at. None until a page has asked for a snapshot: till then nobody would
  // take those that wait, so none are made.
  std::optional<Snapshot> seen;
  std::deque<Snapshot> waiting;
  Run run{UndoGroup(), {}};
  PartWriter writer;
};

template <>
inline constexpr auto kNames<SavingState::Snapshot::Why> = names("open", "left", "version", "opened");

}  // namespace fp
