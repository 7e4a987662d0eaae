#include "core/features/readings/phrasebook.h"

#include "core/features/wording.h"

namespace genex {
namespace {

/// A larger claim is slow to simplify, and nobody could read its sentence.
constexpr double largestReadClaim = 1000;

/// An equality and a step towards something say their roles twice, so nested ones double the claim each time.
double claimSizeOf(const Expression& expression) {
    double size = 1;
    for (const Expression& operand : expression.operands) {
        size += claimSizeOf(operand);
    }
    return expression.constructor == Constructor::Equal || expression.constructor == Constructor::Towards
               ? 2 * size
               : size;
}

} // namespace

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
    if (claimSizeOf(feature) > largestReadClaim) {
        return {.sentence = logicNotation(feature),
                .name = "long-formula",
                .burden = static_cast<int>(largestReadClaim)};
    }
    const Lore& known = lore();
    return readingOf(plainMeaningOf(feature, known), known, wordings_);
}

} // namespace genex
