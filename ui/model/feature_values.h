#pragma once

#include "core/narration/example_values.h"
#include "ui/model/deferred.h"

namespace genex::ui {

/// Features' values on both sides of some transitions.
class ValuesAcross {
public:
    explicit ValuesAcross(std::function<void()> onAnswer) : values_(std::move(onAnswer)) {}

    /// Null until they are known.
    const std::vector<ExampleValues>* of(const std::shared_ptr<const Dataset>& dataset,
                                         std::vector<Expression> features, Examples examples) {
        return values_.valueFor({dataset, std::move(features), std::move(examples)},
                                [](const Key& key, const Control& control) {
                                    return valuesAcross(*key.dataset, key.features, key.examples, control);
                                });
    }
    void drop() { values_.drop(); }
    QString excuse() const { return values_.excuse(); }

private:
    struct Key {
        std::shared_ptr<const Dataset> dataset;
        std::vector<Expression> features;
        Examples examples;

        bool operator==(const Key&) const = default;
    };

    Deferred<Key, std::vector<ExampleValues>> values_;
};

/// Features' values in a state, and after each action of a plan from there.
class ValuesAlong {
public:
    struct Key {
        std::shared_ptr<const Dataset> dataset;
        std::vector<Expression> features;
        TaskPointer task;
        State start;
        Plan plan;

        bool operator==(const Key&) const = default;
    };

    explicit ValuesAlong(std::function<void()> onAnswer) : values_(std::move(onAnswer)) {}

    /// Null until they are known.
    const std::vector<std::vector<Value>>* of(Key wanted) {
        return values_.valueFor(std::move(wanted), [](const Key& key, const Control& control) {
            return valuesAlong(*key.dataset, key.features, *key.task, key.start, key.plan, control);
        });
    }
    void drop() { values_.drop(); }
    QString excuse() const { return values_.excuse(); }

private:
    Deferred<Key, std::vector<std::vector<Value>>> values_;
};

} // namespace genex::ui
