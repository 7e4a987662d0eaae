#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace genex {

/// Turns a file's bytes into UTF-8 with "\n" line ends and plain spaces. Gives nothing for a binary file.
std::optional<std::string> decodeText(std::string_view bytes);

/// Takes one UTF-8 character off the front, or one Latin-1 byte where the bytes are not UTF-8.
char32_t takeUtf8(std::string_view& bytes);

/// For a file's name, which may be any bytes.
std::string validUtf8(std::string_view bytes);

/// The first line that is not Unicode and is unlikely to be Latin-1, if there is one.
std::optional<std::size_t> lineInUnknownCodePage(std::string_view bytes);

/// Lower-cases ASCII letters only, so that the result does not depend on the locale.
std::string lowerCase(std::string_view text);

} // namespace genex
