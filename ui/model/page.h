#pragma once

#include "core/support/text/names.h"

#include <algorithm>

namespace genex::ui {

enum class Page { Learning, Policy, Examples, Features, Diagnosis, Playground, Compare, Attempts };

struct PageSpec {
    Page page;
    const char* name; ///< In lessons and on the command line.
    const char* title;
    bool needsRun = true;
    bool followsCursor = true; ///< Then the run tree and the inspector stand beside it.
    bool isNarrated = true;
};

/// In the order of the tabs and of their keys.
inline constexpr std::array pageSpecs{
    PageSpec{Page::Learning, "learning", "Learning"},
    PageSpec{Page::Policy, "policy", "Policy"},
    PageSpec{Page::Examples, "examples", "Examples"},
    PageSpec{Page::Features, "features", "Features"},
    PageSpec{.page = Page::Diagnosis, .name = "diagnosis", .title = "Diagnosis", .isNarrated = false},
    PageSpec{.page = Page::Playground,
             .name = "playground",
             .title = "Playground",
             .followsCursor = false,
             .isNarrated = false},
    // Without a run, there can still be a sweep to look at.
    PageSpec{.page = Page::Compare,
             .name = "compare",
             .title = "Compare",
             .needsRun = false,
             .followsCursor = false,
             .isNarrated = false},
    PageSpec{.page = Page::Attempts,
             .name = "attempts",
             .title = "Attempts",
             .followsCursor = false,
             .isNarrated = false},
};

constexpr auto namesOf(Page /*tag*/) {
    return namesIn(pageSpecs, &PageSpec::page);
}

constexpr int tabOf(Page page) {
    return static_cast<int>(std::ranges::find(pageSpecs, page, &PageSpec::page) - pageSpecs.begin());
}

} // namespace genex::ui
