#include "core/features/readings/phrasebook.h"

namespace genex {

Phrasebook::Phrasebook(Vocabulary vocabulary, std::vector<TaskPointer> problems)
    : vocabulary_(std::move(vocabulary)), problems_(std::move(problems)) {}

const Lore& Phrasebook::lore() const {
    std::call_once(isStudied_, [&] {
        lore_ = std::make_unique<const Lore>(vocabulary_, problems_);
        wordings_ = wordingsOf(*lore_);
    });
    return *lore_;
}

Reading Phrasebook::read(const Expression& feature) const {
    const Lore& known = lore();
    const std::string text = feature.text();
    const std::scoped_lock lock(mutex_);
    if (const auto found = readings_.find(text); found != readings_.end()) {
        return found->second;
    }
    return readings_[text] = readingOf(plainMeaningOf(feature, known), known, wordings_);
}

} // namespace genex
