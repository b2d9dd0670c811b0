#include "curve/rule_lines.h"

#include "base/words.h"
#include "curve/rule_file.h"

namespace fp {
namespace {

// What copying from a PDF or a word processor puts in place of plain characters.
constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kLookalikes{{{"\r\n", "\n"},
                                                                                     {"\r", "\n"},
                                                                                     {"\t", " "},
                                                                                     {"\f", " "},
                                                                                     {"\u00a0", " "},
                                                                                     {"\u2009", " "},
                                                                                     {"\u202f", " "},
                                                                                     {"\ufeff", ""},
                                                                                     {"\u200b", ""},
                                                                                     {"\u2212", "-"},
                                                                                     {"\u2013", "-"},
                                                                                     {"\u2011", "-"},
                                                                                     {"\ufb01", "fi"},
                                                                                     {"```", "//"}}};

std::string plain(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (const char c = text.front(); c == '\n' || (c >= ' ' && c <= '~' && c != '`')) {
      result += c;
      text.remove_prefix(1);
      continue;
    }
    const auto* found =
        std::ranges::find_if(kLookalikes, [&](const auto& pair) { return text.starts_with(pair.first); });
    result += found == kLookalikes.end() ? text.substr(0, 1) : found->second;
    text.remove_prefix(found == kLookalikes.end() ? 1 : found->first.size());
  }
  return result;
}

// Blanks comments and keeps their line breaks. Returns the line of a comment that never ends, or 0.
int blankComments(std::string& text) {
  for (std::size_t at = 0; (at = text.find('/', at)) != std::string::npos && at + 1 < text.size(); ++at) {
    const bool block = text[at + 1] == '*';
    if (!block && text[at + 1] != '/') continue;
    const std::size_t close = text.find(block ? "*/" : "\n", at + 2);
    const std::size_t end = close == std::string::npos ? text.size() : close + (block ? 2 : 0);
    std::replace_if(&text[at], text.data() + end, [](char c) { return c != '\n'; }, ' ');
    if (block && close == std::string::npos) return 1 + static_cast<int>(std::count(text.data(), &text[at], '\n'));
  }
  return 0;
}

std::vector<std::string> wordsOf(std::string_view line) {
  const std::size_t start = line.find_first_not_of(' ');
  // A name may hold anything but spaces.
  const std::string_view rest = line.substr(std::min(start, line.size()));
  const std::string_view gaps = rest.starts_with("ifs ") || rest.starts_with("view ") ? " " : " ,:;";
  std::vector<std::string> words;
  for (std::size_t at = 0; (at = line.find_first_not_of(gaps, at)) != std::string_view::npos;) {
    const std::string_view word = line.substr(at, line.find_first_of(gaps, at) - at);
    if (words.empty() || words.back() != "-") words.emplace_back();
    words.back() += word;
    at += word.size();
  }
  return words;
}

// Calls `visit` with each line that has words, and whether it belongs to a view block.
template <class Visit>
void forEachLine(std::string_view content, const Visit& visit) {
  bool inView = false;
  int number = 0;
  for (std::size_t at = 0, end = 0; at < content.size(); at = end + 1) {
    end = std::min(content.find('\n', at), content.size());
    RuleLine line{++number, wordsOf(content.substr(at, end - at))};
    if (line.words.empty()) continue;
    inView = line.words[0] == "view" || (inView && line.words[0] != "ifs" && !named<Grid>(line.words[0]));
    visit(line, inView);
  }
}

void addNames(RuleEntry& entry, const RuleLine& line) {
  for (std::size_t i = 1; i < line.words.size(); ++i) entry.names.emplace_back(line.words[i], line.number);
}

}  // namespace

PlainText plainText(std::string_view text) {
  PlainText result{lowerCase(plain(text))};
  result.openComment = blankComments(result.text);
  return result;
}

std::vector<RuleEntry> splitViews(std::string_view text) {
  const PlainText content = plainText(text);
  std::vector<RuleEntry> views;
  bool endsInView = false;
  forEachLine(content.text, [&](RuleLine& line, bool inView) {
    endsInView = inView;
    if (!inView) return;
    if (line.words[0] == "view") return addNames(views.emplace_back(), line);
    views.back().lines.push_back(std::move(line));
  });
  if (endsInView) views.back().openComment = content.openComment;
  return views;
}

std::vector<RuleEntry> splitRuleFile(std::string_view text) {
  const PlainText content = plainText(text);
  std::vector<RuleEntry> entries;
  bool hasGrid = false;
  forEachLine(content.text, [&](RuleLine& line, bool inView) {
    if (inView) return;
    const bool isName = line.words[0] == "ifs";
    const bool isGrid = named<Grid>(line.words[0]).has_value();
    if (entries.empty() || (isName && !entries.back().lines.empty()) || (isGrid && hasGrid)) {
      entries.emplace_back();
      hasGrid = false;
    }
    hasGrid = hasGrid || isGrid;
    if (isName) return addNames(entries.back(), line);
    entries.back().lines.push_back(std::move(line));
  });
  if (content.openComment != 0)
    (entries.empty() ? entries.emplace_back() : entries.back()).openComment = content.openComment;
  return entries;
}

}  // namespace fp
