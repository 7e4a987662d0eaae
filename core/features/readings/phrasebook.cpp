#include "core/features/readings/phrasebook.h"

namespace genex {

Phrasebook::Phrasebook(Vocabulary vocabulary, std::vector<TaskPointer> problems)
    : vocabulary_(std::move(vocabulary)), problems_(std::move(problems)) {}

void Phrasebook::study(const Control& control) const {
    if (isStudied()) {
        return;
    }
    auto lore = std::make_unique<const Lore>(vocabulary_, problems_, control);
    auto wordings = wordingsOf(*lore);
    const std::scoped_lock lock(mutex_);
    if (!lore_) {
        lore_ = std::move(lore);
        wordings_ = std::move(wordings);
    }
}

bool Phrasebook::isStudied() const {
    const std::scoped_lock lock(mutex_);
    return lore_ != nullptr;
}

const Lore& Phrasebook::lore() const {
    study(Control::none());
    return *lore_;
}

Reading Phrasebook::read(const Expression& feature) const {
    const std::string text = feature.text();
    std::unique_lock lock(mutex_);
    if (const auto found = readings_.find(text); found != readings_.end()) {
        return found->second;
    }
    lock.unlock();
    Reading reading = readOnce(feature);
    lock.lock();
    return readings_[text] = std::move(reading);
}

Reading Phrasebook::readOnce(const Expression& feature) const {
    const Lore& known = lore();
    return readingOf(plainMeaningOf(feature, known), known, wordings_);
}

} // namespace genex
