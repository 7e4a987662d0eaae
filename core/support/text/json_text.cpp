#include "core/support/text/json_text.h"

#include "core/support/text/syntax.h"

#include <fmt/format.h>

#include <optional>

namespace genex {
namespace {

/// Copying and printing a JSON value recurse, so its depth is bounded before it is built.
void requireShallow(const Source& source) {
    std::size_t depth = 0;
    bool inString = false;
    for (std::size_t i = 0; i < source.text.size(); ++i) {
        const char c = source.text[i];
        if (c == '"') {
            inString = !inString;
        } else if (inString) {
            i += c == '\\' ? 1 : 0;
        } else if ((c == '[' || c == '{') && ++depth > maxNesting) {
            throw InputError(source, i, fmt::format("this is nested more than {} deep", maxNesting));
        } else if ((c == ']' || c == '}') && depth > 0) {
            --depth;
        }
    }
}

/// What people write that JSON forbids, if that is what stands at the offset.
std::optional<std::string> commonSlipAt(std::string_view text, std::size_t offset) {
    const auto rest = text.substr(offset);
    const std::size_t before =
        offset == 0 ? std::string_view::npos : text.find_last_not_of(" \t\n", offset - 1);
    if (isFence(rest)) {
        return "remove the Markdown fence around it";
    }
    if (rest.starts_with('/') || rest.starts_with('#')) {
        return "it allows no comments";
    }
    if ((rest.starts_with('}') || rest.starts_with(']')) && before != std::string_view::npos &&
        text[before] == ',') {
        return "it allows no comma after the last item";
    }
    if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("„") ||
        rest.starts_with("‘")) {
        return "its quotation marks are straight and double";
    }
    return std::nullopt;
}

} // namespace

std::string plainMessageOf(const nlohmann::json::exception& error) {
    constexpr std::size_t longest = 160;
    std::string message = error.what();
    for (const std::string_view prefixEnd : {"] ", " - "}) {
        if (const auto end = message.find(prefixEnd); end != std::string::npos) {
            message.erase(0, end + prefixEnd.size());
        }
    }
    return message.substr(0, std::min(longest, message.find("; last read")));
}

nlohmann::json parseJson(const Source& source) {
    requireShallow(source);
    try {
        return nlohmann::json::parse(source.text);
    } catch (const nlohmann::json::parse_error& error) {
        if (error.byte > source.text.size()) {
            const std::size_t last = source.text.find_last_not_of(" \t\n");
            throw last == std::string::npos ? InputError(source, 0, "the file is empty")
                                            : InputError(source, last, "the file is cut short");
        }
        const std::size_t offset = std::max<std::size_t>(error.byte, 1) - 1;
        throw InputError(source, offset,
                         "this is not valid JSON: " +
                             commonSlipAt(source.text, offset).value_or(plainMessageOf(error)));
    } catch (const nlohmann::json::exception& error) {
        throw InputError(source.name, "this is not valid JSON: " + plainMessageOf(error));
    }
}

nlohmann::json parseVersionedJson(const Source& source, std::string_view format, int newestVersion,
                                  std::string_view noun) {
    const std::size_t start = source.text.find_first_not_of(" \t\n");
    const auto notOurs = [&] { return fmt::format("this is not a {} file of GenEx Workbench", noun); };
    if (start != std::string::npos && source.text[start] != '{') {
        throw InputError(source, start,
                         source.text.find(format) == std::string::npos
                             ? notOurs() + ", which begins with '{'"
                             : "expected '{': JSON allows no comment or other text before it");
    }
    auto document = parseJson(source);
    if (!document.contains("format") || document["format"] != format) {
        throw InputError(source, start, fmt::format("{}, which has \"format\": \"{}\"", notOurs(), format));
    }
    if (!document.contains("version") || !document["version"].is_number_unsigned() ||
        document["version"] == 0) {
        throw InputError(source.name, fmt::format("this {} file is damaged: it has no format version", noun));
    }
    if (const auto version = document["version"].get<std::uint64_t>();
        std::cmp_greater(version, newestVersion)) {
        throw InputError(
            source.name,
            fmt::format(
                "this {} was saved by a newer GenEx Workbench, in format {}. This one reads up to format {}",
                noun, version, newestVersion));
    }
    return document;
}

} // namespace genex
