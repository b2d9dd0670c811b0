#include "base/result.h"

namespace fp {

Message Error::message() const { return joined(cause, remedy); }
std::string Error::text() const { return message().text(); }
Error Error::in(std::string_view file) const { return file.empty() ? *this : Error{"{}: {}"_t(file, cause), remedy}; }

tl::unexpected<Error> fail(const Error& error) { return tl::unexpected(error); }
tl::unexpected<Error> fail(Phrase cause, Phrase remedy) { return fail(Message(cause), Message(remedy)); }
tl::unexpected<Error> fail(const Message& cause, Phrase remedy) { return fail(cause, Message(remedy)); }
tl::unexpected<Error> fail(Phrase cause, const Message& remedy) { return fail(Message(cause), remedy); }
tl::unexpected<Error> fail(const Message& cause, const Message& remedy) { return fail(Error{cause, remedy}); }

}  // namespace fp
