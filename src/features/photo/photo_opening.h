// Where a photo goes when it is opened.
#pragma once

#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "raster/photo.h"

namespace fp {

// On the chosen curve if that is bare, in place of the photo that it draws, or else on a new layer. If the artist has
// worked on that photo, the new one gets a drawing of its own. If they are zoomed in, it is painted into the view.
Result<> drawPhoto(State& state, const PhotoPtr& photo);

// In place of the photo in hand, on every layer that shares it. What was painted over that one stays.
Result<> replacePhoto(State& state, const PhotoPtr& photo);

// Under all the other layers. The selected layer stays so.
Result<> addAsImage(State& state, const PhotoPtr& photo);

Result<PhotoPtr> photoIn(std::string_view bytes, std::string_view fileName);

// A call whose input is a photo's file.
template <Result<> (*use)(State&, const PhotoPtr&)>
Reply photoCall(App& app, const Call& call) {
  app.gestures().finish();
  return nothing(photoIn(call.input, call.text("name").value_or("")).and_then([&](const PhotoPtr& photo) {
    return use(app.edit(), photo);
  }));
}

}  // namespace fp
