#pragma once

#include "core/diagrams/layout.h"

namespace genex {

/// The only way in which text enters a page, so none of it can become markup.
std::string element(std::string_view tag, std::string_view text, std::string_view style = "");
/// The first row is the heading.
std::string htmlTable(const std::vector<std::vector<std::string>>& rows);
std::string figure(const Diagram& diagram, const std::string& caption, const Control& control,
                   Point room = {940, 700});
std::string folded(const std::string& summary, const std::string& content);

} // namespace genex
