#pragma once

#include "core/features/readings/phrasebook.h"
#include "core/learning/events/events.h"

namespace genex {

/// Calls visit with every feature of an event that has a name.
void forEachFeature(Event::Data& data, Callback<void(Feature&)> visit);

/// Makes a name mean one feature throughout a run. A learner may suggest a name, or leave it to the reading.
class RunNames {
public:
    explicit RunNames(const Phrasebook& phrasebook) : phrasebook_(phrasebook) {}

    Event named(Event event);

private:
    const Phrasebook& phrasebook_;
    FeatureNamer namer_;
};

} // namespace genex
