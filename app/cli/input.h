#pragma once

#include "app/cli/commands.h"
#include "core/learning/data/dataset.h"
#include "core/policy/compiled_policy.h"

namespace genex::cli {

enum class Problems { Needed, Optional };

/// Reads the files, or takes the bundled example.
Sources readSources(const InputArguments& input, Problems problems, Console& console);
/// Without a problem's file, the domain's must hold one.
Sources readSources(const Path& domain, const Path& problem);

/// The files or the example, parsed, with their warnings printed.
Dataset readDataset(const InputArguments& input, Problems problems, Console& console);

/// The options with the user's features parsed, and with the seed.
LearningOptions optionsFor(const PoolArguments& arguments, const Vocabulary& vocabulary, Console& console);

CompiledPolicy readPolicy(const Path& file, const Domain& domain);

/// Fails now, and not after the work, if one of the files that are named cannot be written or is an input.
void requireOutputs(const std::vector<Path>& outputs, const Sources& inputs);

} // namespace genex::cli
