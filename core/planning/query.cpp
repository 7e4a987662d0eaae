#include "core/planning/query.h"

#include "core/planning/query_compiler.h"

namespace genex {

/// Backtracks through the steps. Only a step that binds a variable recurses.
class Query::Search {
public:
    Search(const Query& query, StateView state, Binding& binding, Visit visit, const Guide* guide,
           RareCheckpoint& checkpoint)
        : query_(query),
          state_(state),
          binding_(binding),
          visit_(visit),
          guide_(guide),
          checkpoint_(checkpoint) {}

    bool continueAt(std::size_t index) {
        for (; index < query_.steps_.size(); ++index) {
            const Step& step = query_.steps_[index];
            if (!step.outputs.empty()) {
                return guide_ ? scanGuided(step, index) : scan(step, index);
            }
            if (isTrue(step) == step.negated) {
                return true;
            }
        }
        return visit_(binding_);
    }

private:
    bool isTrue(const Step& step) const {
        if (step.kind == Step::Kind::Present) {
            return holds(step.isStatic ? step.candidates : state_, step.key.ground(binding_));
        }
        const auto value = [&](Term term) { return term.isVariable ? binding_[term.index] : term.index; };
        if (step.kind == Step::Kind::Equal) {
            return value(step.compared[0]) == value(step.compared[1]);
        }
        if (step.kind == Step::Kind::Member) {
            return step.members.test(value(step.compared[0]));
        }
        return std::ranges::any_of(step.alternatives, [&](const Query& query) {
            return query.isSatisfiable(state_, binding_, checkpoint_);
        });
    }

    /// Starts at the first atom that can match the key, and may run on past the last.
    StateView candidatesFrom(const Step& step, Atom key) const {
        if (step.kind == Step::Kind::Enumerate) {
            return step.candidates;
        }
        if (!step.isStatic) {
            return state_.subspan(lowerBound(state_, key & step.sortedMask));
        }
        return {std::ranges::lower_bound(step.candidates, key, {},
                                         [&](Atom atom) { return atom & step.keyMask; }),
                step.candidates.end()};
    }

    bool bind(const Step& step, Atom atom) {
        for (const Output& output : step.outputs) {
            const auto object = static_cast<ObjectId>((atom >> output.shift) & query_.objectMask_);
            if (output.repeats ? binding_[output.variable] != object : !output.allowed.test(object)) {
                return false;
            }
            binding_[output.variable] = object;
        }
        return true;
    }

    /// Shows the guide each value that the step has bound, until it refuses one.
    bool offerToGuide(const Step& step) {
        for (const Output& output : step.outputs) {
            if (!guide_->admits(binding_[output.variable], bound_)) {
                return false;
            }
            bound_.push_back(binding_[output.variable]);
        }
        return true;
    }

    bool scan(const Step& step, std::size_t index) {
        const Atom key = step.key.ground(binding_);
        for (const Atom atom : candidatesFrom(step, key)) {
            if (((atom ^ key) & step.sortedMask) != 0) {
                break;
            }
            checkpoint_.pass();
            if ((atom & step.keyMask) == key && bind(step, atom) && !continueAt(index + 1)) {
                return false;
            }
        }
        return true;
    }

    bool scanGuided(const Step& step, std::size_t index) {
        const Atom key = step.key.ground(binding_);
        auto atoms = candidatesFrom(step, key);
        atoms = {atoms.begin(), std::ranges::partition_point(
                                    atoms, [&](Atom atom) { return ((atom ^ key) & step.sortedMask) == 0; })};
        std::size_t at = guide_->random && !atoms.empty() ? guide_->random->below(atoms.size()) : 0;
        const std::size_t boundBefore = bound_.size();
        for (std::size_t left = atoms.size(); left > 0; --left) {
            checkpoint_.pass();
            const Atom atom = atoms[at];
            at = at + 1 == atoms.size() ? 0 : at + 1;
            if ((atom & step.keyMask) != key || !bind(step, atom)) {
                continue;
            }
            if (offerToGuide(step) && !continueAt(index + 1)) {
                return false;
            }
            bound_.resize(boundBefore);
        }
        return true;
    }

    const Query& query_;
    StateView state_;
    Binding& binding_;
    Visit visit_;
    const Guide* guide_;
    RareCheckpoint& checkpoint_;
    Binding bound_; ///< The values in the order in which they were bound, kept for the guide.
};

Query::Query(const Definition& definition, const Formula& formula, const std::vector<VariableId>& unknown,
             bool negated)
    : objectMask_(definition.world.codec.objectMask()),
      steps_(compileQuery(definition, formula, unknown, negated)) {}

bool Query::forEach(StateView state, Binding& binding, Visit visit, const Guide* guide) const {
    RareCheckpoint checkpoint;
    return Search(*this, state, binding, visit, guide, checkpoint).continueAt(0);
}

bool Query::isSatisfiable(StateView state, Binding& binding) const {
    RareCheckpoint checkpoint;
    return isSatisfiable(state, binding, checkpoint);
}

bool Query::isSatisfiable(StateView state, Binding& binding, RareCheckpoint& checkpoint) const {
    const auto end = [](const Binding&) { return false; };
    return !Search(*this, state, binding, end, nullptr, checkpoint).continueAt(0);
}

} // namespace genex
