#include "ui/model/job.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include <unistd.h>

namespace genex::ui {
namespace {

int threadsOf(Job::Lane lane) {
    switch (lane) {
    // More than there are views, so that none waits for another.
    case Job::Lane::Drawing: return 32;
    case Job::Lane::Files: return 1;
    case Job::Lane::Any:
    case Job::Lane::Exports: break;
    }
    return 8;
}

/// Saving has no limit, since that is when the user needs it most. Other work may always take a little more
/// than the process holds, or one large run would shut every view and every export.
Limits limitsOf(Job::Lane lane) {
    constexpr std::size_t headroomDivisor = 8;
    const std::size_t usual = Job::defaultMemoryLimit();
    return lane == Job::Lane::Files
               ? Limits()
               : Limits{.memoryBytes = std::max(usual, residentBytes() + usual / headroomDivisor)};
}

struct LanePools : std::array<QThreadPool, 4> {
    LanePools() {
        for (std::size_t lane = 0; lane < size(); ++lane) {
            at(lane).setMaxThreadCount(threadsOf(static_cast<Job::Lane>(lane)));
            at(lane).setExpiryTimeout(-1);
        }
    }
};

LanePools& threadPools() {
    static LanePools pools;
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
    control_ = std::make_shared<Control>(limitsOf(lane_));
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
            const Control::Scope scope(*control);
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

bool Job::waitFor(Lane lane, std::optional<std::chrono::milliseconds> atMost) {
    const bool isDone = threadPools()
                            .at(static_cast<std::size_t>(lane))
                            .waitForDone(atMost ? static_cast<int>(atMost->count()) : -1);
    handOver();
    return isDone;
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
