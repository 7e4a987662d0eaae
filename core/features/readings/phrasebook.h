#pragma once

// Features in the domain's own nouns. A concept, a role or a query is translated into a claim (claim.h). What
// the domain's kinds and invariants (lore.h) make vacuous is taken out of it (simplifier.h), which leaves its
// values as they are: readings_test holds that. The rest is put into noun phrases (phraser.h), with words
// that are guessed from the predicates' names (lexicon.h). No verdict rests on any of it.

#include "core/features/readings/reading.h"

#include <mutex>

namespace genex {

/// Reads the features of one domain. Threads may share it.
class Phrasebook {
public:
    /// The more problems, the more it may take for granted. It studies them when it is first asked,
    /// unless `study` has done so.
    explicit Phrasebook(Vocabulary vocabulary, std::vector<TaskPointer> problems = {});

    const Vocabulary& vocabulary() const { return vocabulary_; }
    /// Can take long, and can be interrupted. Whoever has a control calls it before the first reading.
    void study(const Control& control) const;
    bool isStudied() const;

    const Lore& lore() const;
    Reading read(const Expression& feature) const;
    /// The same, but it is not remembered. For the features of a whole pool.
    Reading readOnce(const Expression& feature) const;

private:
    Vocabulary vocabulary_;
    std::vector<TaskPointer> problems_;
    mutable std::unique_ptr<const Lore> lore_;
    mutable std::vector<Wording> wordings_;
    mutable std::mutex mutex_; ///< Never held over long work, so that nobody waits for one who is paused.
    mutable std::map<std::string, Reading> readings_;
};

} // namespace genex
