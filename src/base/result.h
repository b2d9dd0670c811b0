#pragma once

#include <tl/expected.hpp>
#include <utility>

#include "base/message.h"

namespace fp {

// A failure in words for the user. The app and the command line show the same text.
struct Error {
  Message cause;
  Message remedy;

  [[nodiscard]] Message message() const;
  [[nodiscard]] std::string text() const;
  // The same fault, in a file of this name if it has one.
  [[nodiscard]] Error in(std::string_view file) const;
};

template <class T = void>
using Result = tl::expected<T, Error>;

// With an overload for phrases, a caller makes no message that it must then drop.
tl::unexpected<Error> fail(const Error& error);
tl::unexpected<Error> fail(Phrase cause, Phrase remedy = {});
tl::unexpected<Error> fail(const Message& cause, Phrase remedy = {});
tl::unexpected<Error> fail(Phrase cause, const Message& remedy);
tl::unexpected<Error> fail(const Message& cause, const Message& remedy);

}  // namespace fp
