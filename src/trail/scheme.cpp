#include "trail/scheme.h"

#include <fmt/core.h>

#include "base/words.h"
#include "curve/rule_file.h"
#include "curve/rule_lines.h"

namespace fp::embedded {
extern const std::string_view kSchemes;
}

namespace fp::trail {
namespace {

constexpr std::array<std::pair<std::string_view, Material Scheme::*>, 4> kSingleMaterials{
    {{"lowland", &Scheme::lowland},
     {"highland", &Scheme::highland},
     {"walls", &Scheme::walls},
     {"parapets", &Scheme::parapets}}};
constexpr std::array kValues{&Material::red, &Material::green, &Material::blue, &Material::emitted, &Material::opacity};

struct Token {
  std::string_view text;
  int line = 0;
};

// Words, and punctuation by itself. The last token is empty.
std::vector<Token> tokensOf(std::string_view text) {
  std::vector<Token> tokens;
  int line = 1;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view word = text.substr(at, std::max(text.find_first_of(" \n,;", at), at + 1) - at);
    const bool mark = word.front() == ' ' || word.front() == '\n' || word.front() == ',' || word.front() == ';';
    const std::size_t size = mark ? 1 : word.size() - (word.size() > 1 && word.back() == '.' ? 1 : 0);
    if (word.front() == '\n') ++line;
    if (word.front() != '\n' && word.front() != ' ') tokens.push_back({word.substr(0, size), line});
    at += size;
  }
  tokens.push_back({{}, tokens.empty() ? 1 : tokens.back().line});
  return tokens;
}

class SchemeReader {
 public:
  SchemeReader(std::string_view text, std::string_view file) : tokens_(tokensOf(text)), file_(file) {}

  Result<std::vector<Scheme>> all() {
    std::vector<Scheme> schemes;
    do {
      if (const auto read = scheme(schemes.emplace_back()); !read) return fail(read.error());
    } while (!next().empty());
    return schemes;
  }

 private:
  [[nodiscard]] std::string_view next() const { return tokens_[at_].text; }
  bool take(std::string_view word) {
    if (next() != word) return false;
    ++at_;
    return true;
  }
  // The sentence's last place is for what was found.
  template <class... Given>
  [[nodiscard]] Result<> expected(Phrase fault, const Given&... given) const {
    const Message found = next().empty() ? "the end of the file"_t : verbatim(inQuotes(next()));
    return fail("{}:{}: {}"_t(file_, tokens_[at_].line, fault(given..., found)));
  }

  Result<> scheme(Scheme& into) {
    into.name = "custom";
    if (take("scheme")) {
      if (next().empty() || next() == "trail") return expected("expected a name, not {}."_t);
      into.name = tokens_[at_++].text.substr(0, 100);
    }
    if (!take("trail")) return expected("expected \"trail\", not {}."_t);
    do {
      if (auto read = material(into.trail.emplace_back()); !read) return read;
    } while (take(","));
    for (const auto& [word, member] : kSingleMaterials) {
      if (!take(";")) return expected("expected \";\" after five values, not {}."_t);
      if (!take(word)) return expected("expected {}, not {}."_t, inQuotes(word));
      if (auto read = material(into.*member); !read) return read;
    }
    return take(".") ? Result<>() : expected("expected a full stop after the last material, not {}."_t);
  }

  Result<> material(Material& into) {
    for (const auto member : kValues) {
      const auto value = parseNumber(next());
      if (!value || *value < 0 || *value > 1) return expected("expected a number from 0 to 1, not {}."_t);
      into.*member = *value;
      ++at_;
    }
    return {};
  }

  std::vector<Token> tokens_;
  std::string_view file_;
  std::size_t at_ = 0;
};

std::string materialText(const Material& m) {
  return fmt::format("{} {} {} {} {}", m.red, m.green, m.blue, m.emitted, m.opacity);
}

}  // namespace

Material Scheme::step(std::size_t index, std::size_t count) const {
  const double place = count > 1 ? static_cast<double>(index * (trail.size() - 1)) / static_cast<double>(count - 1) : 0;
  const auto below = static_cast<std::size_t>(place);
  Material mixed = trail[below];
  if (below + 1 == trail.size()) return mixed;
  for (const auto member : kValues)
    mixed.*member += (trail[below + 1].*member - mixed.*member) * (place - static_cast<double>(below));
  return mixed;
}

Material Scheme::material(std::size_t list, std::size_t trailMaterials) const {
  const std::array singles{walls, parapets, lowland, highland};
  return list < singles.size() ? singles[list] : step(list - singles.size(), trailMaterials);
}

Result<std::vector<Scheme>> readSchemes(std::string_view text, std::string_view file) {
  if (text.size() > kMaxRuleFileBytes)
    return fail("{}: The file is larger than the limit of 1 MB for colour schemes."_t(file));
  const PlainText content = plainText(text);
  if (content.openComment != 0)
    return fail("{}:{}: expected */ to close the comment that opens here."_t(file, content.openComment));
  return SchemeReader(content.text, file).all();
}

bool looksLikeSchemes(std::string_view text) {
  const PlainText content = plainText(text.substr(0, 65536));
  const std::string_view first = tokensOf(content.text).front().text;
  return first == "scheme" || first == "trail";
}

std::string writeScheme(const Scheme& scheme) {
  std::string text = fmt::format("scheme {}\ntrail ", scheme.name);
  for (const Material& each : scheme.trail) text += (&each == scheme.trail.data() ? "" : " ,\n") + materialText(each);
  for (const auto& [word, member] : kSingleMaterials)
    text += fmt::format(" ;\n{} {}", word, materialText(scheme.*member));
  return text + " .\n";
}

const std::vector<Scheme>& builtInSchemes() {
  static const std::vector<Scheme> kAll = readSchemes(embedded::kSchemes, "trail-colours.txt").value();
  return kAll;
}

Result<Scheme> findScheme(std::span<const Scheme> schemes, std::string_view name) {
  std::vector<std::string_view> known;
  for (const Scheme& scheme : schemes) {
    if (name.empty() || scheme.name == lowerCase(name)) return scheme;
    known.emplace_back(scheme.name);
  }
  return fail("There is no colour scheme called {}."_t(inQuotes(name)), "Choose {}."_t(oneOf(known)));
}

}  // namespace fp::trail
