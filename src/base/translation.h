// Messages in another language. The browser holds the catalogues and formats them: web/page/words.ts.
#pragma once

#include <optional>
#include <span>

#include "base/message.h"

namespace fp {

// What fills one place of a message.
struct Filled {
  std::string text;              // As it would stand in the English.
  std::optional<double> number;  // If it is one.
};

using Translator = std::string (*)(std::string_view id, std::span<const Filled> places);

// From now on Message::text() goes through it; with null, it is English again.
void setTranslator(Translator translator);

// While one lives, messages are English. That is for what goes into files, and for scripts.
class InEnglish {
 public:
  explicit InEnglish(bool wanted = true);
  InEnglish(const InEnglish&) = delete;
  InEnglish& operator=(const InEnglish&) = delete;
  ~InEnglish();

 private:
  Translator before_;
};

}  // namespace fp
