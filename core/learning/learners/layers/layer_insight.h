#pragma once

#include "core/learning/pool/pool_insight.h"

namespace genex {

/// The pool as the layered learner saw it before its first layer.
class LayerInsight : public PoolInsight {
public:
    LayerInsight(const Dataset& dataset, const Snapshot& now, const std::shared_ptr<const Pool>& pool,
                 const Control& control)
        : PoolInsight(pool) {
        if (hasExamples(now)) {
            PoolTable table(dataset, pool);
            table.evaluate(now.iteration->good, control);
            judgeMoves(table.columns(now.iteration->good));
            markChosen(now, 0, control);
        }
    }

private:
    std::string whyBothWaysWillNotDo() const override {
        return "It could only come below layers that split its ups from its downs.";
    }
    std::string whyPassedOver(std::size_t /*feature*/) const override {
        return "Other layers covered more examples for their cost.";
    }
};

} // namespace genex
