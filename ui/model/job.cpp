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

/// Qt orders what passes through its queues, but the thread sanitizer cannot see into Qt. Both sides of a
/// hand-over pass this lock, which shows it the same order.
void handOver() {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
}

/// Runs functions from any thread in the thread that made it.
class Mailbox : public QObject {
public:
    void post(std::function<void()> content) {
        auto letter = std::make_unique<Letter>(std::move(content));
        handOver();
        QCoreApplication::postEvent(this, letter.release());
    }

protected:
    void customEvent(QEvent* event) override {
        handOver();
        dynamic_cast<Letter&>(*event).content();
    }

private:
    struct Letter : QEvent {
        explicit Letter(std::function<void()> function) : QEvent(User), content(std::move(function)) {}
        std::function<void()> content;
    };
};

} // namespace

void Job::stream(std::function<void(const Control&, const Post&)> work) {
    static Mailbox mailbox;
    cancel();
    control_ = std::make_shared<Control>(Limits{.memoryBytes = defaultMemoryLimit()});
    const Post post = [job = QPointer(this), control = control_](std::function<void()> answer) {
        mailbox.post([job, control, answer = std::move(answer)] {
            if (job && job->control_ == control) {
                answer();
            }
        });
    };
    std::function<void()> task = [this, work = std::move(work), post, control = control_] {
        handOver();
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
    };
    handOver();
    threadPools().at(static_cast<std::size_t>(lane_)).start(std::move(task));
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
    handOver();
}

void Job::waitForAll() {
    for (QThreadPool& pool : threadPools()) {
        pool.waitForDone();
    }
    handOver();
}

std::size_t Job::defaultMemoryLimit() {
    return static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
           static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)) / 2;
}

} // namespace genex::ui
