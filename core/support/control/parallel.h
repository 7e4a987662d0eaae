#pragma once

#include <absl/functional/function_ref.h>

#include <cstddef>

namespace genex {

template <typename Signature>
using Callback = absl::FunctionRef<Signature>;

/// Runs `work` with at most this many threads under its parallel loops. Zero means all cores.
void withThreads(int threads, Callback<void()> work);

/// Calls body(i) for each i below count, starting them in rising order. Rethrows an exception of a body.
void parallelFor(std::size_t count, Callback<void(std::size_t)> body);

/// Calls body(begin, end) for consecutive ranges of `grain` indices.
void parallelRanges(std::size_t count, std::size_t grain, Callback<void(std::size_t, std::size_t)> body);

} // namespace genex
