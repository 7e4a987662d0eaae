#include "core/features/readings/agenda.h"

namespace genex {

Agenda::Agenda(const std::vector<Binder>& binders, std::span<const Claim> conjuncts,
               const Vocabulary& vocabulary)
    : binders_(binders) {
    open(conjuncts);
    std::ranges::stable_sort(all_, {}, [&](const Claim* claim) {
        const Symbol* symbol = claim->form == Claim::Form::Atom ? &vocabulary[claim->symbol] : nullptr;
        return !symbol                              ? 3
               : symbol->arity == 1                 ? 0
               : vocabulary.isFluent(*symbol)       ? 1
               : symbol->kind == Symbol::Kind::Goal ? 4
                                                    : 2;
    });
    unsaid_ = all_;
}

void Agenda::open(std::span<const Claim> conjuncts) {
    for (const Claim& conjunct : conjuncts) {
        if (conjunct.form == Claim::Form::All || conjunct.is(Claim::Form::Some)) {
            std::ranges::copy(conjunct.binders, std::back_inserter(binders_));
            open(conjunct.parts);
        } else {
            all_.push_back(&conjunct);
        }
    }
}

const Claim* Agenda::find(const Claim& claim) const {
    const auto found =
        std::ranges::find_if(all_, [&](const Claim* conjunct) { return areAlike(*conjunct, claim); });
    return found == all_.end() ? nullptr : *found;
}

std::vector<const Claim*> Agenda::unsaidAbout(VariableId variable) const {
    std::vector<const Claim*> found;
    std::ranges::copy_if(unsaid_, std::back_inserter(found),
                         [&](const Claim* claim) { return claim->mentions(variable); });
    return found;
}

bool Agenda::binds(Term term) const {
    return term.isVariable && std::ranges::count(binders_, term.index, &Binder::variable) > 0;
}

} // namespace genex
