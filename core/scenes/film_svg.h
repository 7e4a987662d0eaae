#pragma once

#include "core/scenes/stage.h"

namespace genex {

inline constexpr double secondsPerFilmedMove = 0.9;

/// The plan as an SVG that plays by itself, over and over. A viewer that cannot animate shows the first
/// state.
std::string filmSvg(const Stage& stage, const Plan& plan, const Control& control);

/// "Move 3 of 9: (drop ball1 store)".
std::string frameCaption(const Task& task, const Plan& plan, std::size_t frame);

/// An SVG animation that shows its element in some of a film's frames, given as ranges from first to last.
std::string shownInFrames(const std::vector<std::pair<std::size_t, std::size_t>>& ranges, std::size_t moves);

} // namespace genex
