#include "ui/model/job.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include <unistd.h>

namespace genex::ui {
namespace {

std::array<QThreadPool, 3>& threadPools() {
    constexpr int mostSideBySide = 8;
    static std::array<QThreadPool, 3> pools;
    [[maybe_unused]] static const bool isSetUp = std::ranges::all_of(pools, [](QThreadPool& pool) {
        pool.setMaxThreadCount(&pool == pools.data() ? mostSideBySide : 1);
        pool.setExpiryTimeout(-1);
        return true;
    });
    return pools;
}

} // namespace

void Job::stream(std::function<void(const Control&, const Post&)> work) {
    cancel();
    control_ = std::make_shared<Control>(Limits{.memoryBytes = defaultMemoryLimit()});
    const Post post = [job = QPointer(this), control = control_](std::function<void()> answer) {
        QMetaObject::invokeMethod(
            qApp,
            [job, control, answer = std::move(answer)] {
                if (job && job->control_ == control) {
                    answer();
                }
            },
            Qt::QueuedConnection);
    };
    threadPools()
        .at(static_cast<std::size_t>(lane_))
        .start([this, work = std::move(work), post, control = control_] {
            try {
                control->checkpoint();
                work(*control, post);
            } catch (const std::exception& error) {
                post([this, message = QString(error.what())] { Q_EMIT failed(message); });
            }
            post([this] {
                control_.reset();
                Q_EMIT ended();
            });
        });
}

void Job::cancel() {
    if (const auto control = std::exchange(control_, nullptr)) {
        control->stop();
    }
}

bool Job::areAllIdle() {
    return std::ranges::all_of(threadPools(),
                               [](const QThreadPool& pool) { return pool.activeThreadCount() == 0; });
}

void Job::waitFor(Lane lane) {
    threadPools().at(static_cast<std::size_t>(lane)).waitForDone();
}

void Job::waitForAll() {
    for (QThreadPool& pool : threadPools()) {
        pool.waitForDone();
    }
}

std::size_t Job::defaultMemoryLimit() {
    return static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
           static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)) / 2;
}

} // namespace genex::ui
