#pragma once

#include "ui/model/job.h"

#include <optional>

namespace genex::ui {

/// A value that a view needs and must not compute on the window's thread, since a user's feature or problem
/// decides its cost. The view asks each time that it draws, and is told when to draw again.
template <typename Key, typename Value>
class Deferred {
public:
    explicit Deferred(std::function<void()> onAnswer) : onAnswer_(std::move(onAnswer)) {
        QObject::connect(&job_, &Job::failed, &job_, [this](const QString& message) {
            failure_ = message;
            onAnswer_();
        });
    }

    /// Null until work(key, control) has answered in the background. The key holds all that the work reads,
    /// and another key stops the work on the old one.
    template <typename Work>
    const Value* valueFor(Key key, const Work& work) {
        if (key_ != key) {
            drop();
            key_ = key;
            job_.start([key = std::move(key), work](const Control& control) { return work(key, control); },
                       [this](Value value) {
                           value_ = std::move(value);
                           onAnswer_();
                       });
        }
        return value_ ? &*value_ : nullptr;
    }

    /// For when the view no longer needs it.
    void drop() {
        job_.cancel();
        key_.reset();
        value_.reset();
        failure_.clear();
    }

    /// What to show in place of a value that is not there.
    QString excuse() const { return failure_.isEmpty() ? "Evaluating…" : "Not evaluated: " + failure_ + "."; }

private:
    std::function<void()> onAnswer_;
    std::optional<Key> key_;
    std::optional<Value> value_;
    QString failure_;
    Job job_;
};

} // namespace genex::ui
