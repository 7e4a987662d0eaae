#include "core/support/control/parallel.h"

#include "core/support/control/control.h"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace genex {
namespace {

#ifdef __SANITIZE_THREAD__
/// The sanitizer cannot see how TBB's library hands work over, so it is shown plain threads.
void runSideBySide(std::size_t workers, Callback<void()> work) {
    std::vector<std::future<void>> others(workers - 1);
    std::ranges::generate(others, [&] { return std::async(std::launch::async, work); });
    work();
    std::ranges::for_each(others, &std::future<void>::get);
}
#else
void runSideBySide(std::size_t workers, Callback<void()> work) {
    // Isolation keeps a waiting thread from starting an outer loop's long task. With a context of its own,
    // the loop is never silently skipped because an outer one was cancelled.
    tbb::this_task_arena::isolate([&] {
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(std::size_t{0}, workers, [&](std::size_t) { work(); }, context);
    });
}
#endif

} // namespace

void withThreads(int threads, Callback<void()> work) {
    tbb::task_arena arena(threads > 0 ? threads : tbb::task_arena::automatic);
    arena.execute(work);
}

void parallelFor(std::size_t count, Callback<void(std::size_t)> body) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&, &control = Control::current()] {
        try {
            const Control::Scope scope(control);
            for (std::size_t i = next++; i < count; i = next++) {
                body(i);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    const auto workers = std::min<std::size_t>(count, tbb::this_task_arena::max_concurrency());
    if (workers <= 1) {
        drain();
    } else {
        runSideBySide(workers, drain);
    }
}

void parallelRanges(std::size_t count, std::size_t grain, Callback<void(std::size_t, std::size_t)> body) {
    parallelFor((count + grain - 1) / grain,
                [&](std::size_t i) { body(i * grain, std::min(count, (i + 1) * grain)); });
}

} // namespace genex
