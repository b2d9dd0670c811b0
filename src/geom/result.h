#pragma once

#include <string>
#include <tl/expected.hpp>
#include <utility>

namespace fp {

// A failure in words for the user. The app and the command line show the same text.
struct Error {
  std::string cause;
  std::string remedy;

  [[nodiscard]] std::string text() const { return remedy.empty() ? cause : cause + " " + remedy; }
  // The same fault, in a file of this name if it has one.
  [[nodiscard]] Error in(std::string_view file) const {
    return file.empty() ? *this : Error{std::string(file) + ": " + cause, remedy};
  }
};

template <class T = void>
using Result = tl::expected<T, Error>;

inline tl::unexpected<Error> fail(Error error) { return tl::unexpected(std::move(error)); }
inline tl::unexpected<Error> fail(std::string cause, std::string remedy = {}) {
  return fail(Error{std::move(cause), std::move(remedy)});
}

}  // namespace fp
