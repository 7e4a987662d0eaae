#pragma once

#include "core/support/control/control.h"

#include <QObject>

#include <functional>
#include <memory>

namespace genex::ui {

/// Background work of which only the newest request matters: starting again stops the old work and drops its
/// answer. Work must own all that it reads, since it may outlive the job.
class Job : public QObject {
    Q_OBJECT
public:
    /// Work in one lane never waits for that in another. Files have one thread, and so are written in order.
    enum class Lane { Any, Drawing, Exports, Files };

    /// Hands a function to the window's thread, which runs it unless the request is out of date.
    using Post = std::function<void(std::function<void()>)>;

    explicit Job(Lane lane = Lane::Any) : lane_(lane) {}
    ~Job() override { cancel(); }

    /// Calls work(control) in the background, and then deliver(its result) here.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver) {
        stream(
            [work = std::move(work), deliver = std::move(deliver)](const Control& control, const Post& post) {
                post([deliver, result = std::make_shared<decltype(work(control))>(work(control))] {
                    deliver(std::move(*result));
                });
            });
    }

    /// For work that answers more than once.
    void stream(std::function<void(const Control&, const Post&)> work);
    void cancel();
    bool isBusy() const { return control_ != nullptr; }

    /// Whether all work has ended. Its answers may still be on their way.
    static bool areAllIdle();
    /// Returns whether the lane's work has ended.
    static bool waitFor(Lane lane, std::optional<std::chrono::milliseconds> atMost = {});
    static void waitForAll();
    /// For all the work of the window together.
    static std::size_t defaultMemoryLimit();

Q_SIGNALS:
    void failed(const QString& message);
    void ended();

private:
    Lane lane_;
    std::shared_ptr<Control> control_;
};

} // namespace genex::ui
