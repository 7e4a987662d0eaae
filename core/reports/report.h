#pragma once

// A finished run as a page to hand on. It uses the same sentences and diagrams as the window, and computes
// nothing of its own.

#include "core/runs/run.h"

namespace genex {

/// One HTML page that needs no other file: the outcome, the policy and its graphs, any diagnosis, and the
/// iterations. The run must have finished.
std::string reportHtml(const Run& run, const Control& control = Control::none());

} // namespace genex
