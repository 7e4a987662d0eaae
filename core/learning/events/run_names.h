#pragma once

#include "core/features/readings/phrasebook.h"
#include "core/learning/events/events.h"

namespace genex {

/// Calls visit with every feature of an event that has a name.
void forEachFeature(Event::Data& data, Callback<void(Feature&)> visit);

/// Every feature that has a name in the events, once.
std::vector<Feature> featuresIn(const std::vector<EventPointer>& events);

/// The events with each feature under the name that `nameOf` gives it. Those that stay the same are shared.
std::vector<EventPointer> withNames(const std::vector<EventPointer>& events,
                                    Callback<std::string(const Feature&)> nameOf);

/// Names are given as features are met, so the result's may have numbers because of runners-up. This gives
/// the plainest names to the result's features, and their numbers to the others. The events end in Finished.
std::vector<EventPointer> withPlainestNames(const std::vector<EventPointer>& events);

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
