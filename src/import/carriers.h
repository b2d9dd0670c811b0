// Finding a drawing in what carries it: a picture, or a message with a link.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fp {

// A private chunk, which a program that changes the picture must drop.
inline constexpr std::string_view kDrawingChunk = "flOW";
inline constexpr std::string_view kDrawingTag = "<flowpaint:drawing";
inline constexpr std::string_view kLinkMarker = "#fp1:";

bool startsAsPng(std::string_view file);
// The contents of the drawing's chunks or elements, in order. partsInPng requires startsAsPng(file).
std::vector<std::string_view> partsInPng(std::string_view file);
std::vector<std::string> partsInSvg(std::string_view bytes);
// Whether a picture file has a drawing embedded in it.
bool holdsDrawing(std::string_view bytes);

// Undoes what mail does to a link: percent-encoding, even repeated, line breaks, quoting and soft hyphenation.
std::string unwrappedLink(std::string_view text);
// Whether the text holds a link, or what is left of one.
bool hasLink(std::string_view text);

}  // namespace fp
