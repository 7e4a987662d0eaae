#include "core/features/queries/query_plan.h"

namespace genex {
namespace {

void addReads(const QueryPlan::Conjunct& conjunct, std::vector<QueryFacts::Read>& into,
              bool negated = false) {
    for (const auto [predicate, isHelpedByGain] : conjunct.reads) {
        if (const QueryFacts::Read read{predicate, isHelpedByGain != negated};
            std::ranges::count(into, read) == 0) {
            into.push_back(read);
        }
    }
}

/// "Is a goal" and "does not hold" become one conjunct, whose atoms grow fewer as a plan goes on.
void joinUnmetGoals(std::vector<QueryPlan::Conjunct>& conjuncts) {
    using Conjunct = QueryPlan::Conjunct;
    for (std::size_t i = conjuncts.size(); i-- > 0;) {
        const Conjunct& lacking = conjuncts[i];
        if (lacking.kind != Conjunct::Kind::Atom || lacking.table != QueryFacts::Table::State ||
            !lacking.negated) {
            continue;
        }
        const auto goal = std::ranges::find_if(conjuncts, [&](const Conjunct& other) {
            return other.table == QueryFacts::Table::Goal && !other.negated &&
                   other.predicate == lacking.predicate && other.terms == lacking.terms;
        });
        if (goal != conjuncts.end()) {
            goal->table = QueryFacts::Table::Unmet;
            goal->reads = lacking.reads;
            conjuncts.erase(conjuncts.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

} // namespace

QueryPlan::QueryPlan(const FeatureQuery& query, QueryFacts& facts) : facts_(facts) {
    for (const TypedName& variable : query.variables) {
        values_.push_back(facts.task().world().objectsOf(variable.types));
    }
    Conjunction whole;
    std::ranges::for_each(query.declared, [&](VariableId variable) { whole.unknown.set(variable); });
    if (query.route) {
        whole.conjuncts.push_back(simpleConjunct(*query.route, false));
        whole.conjuncts.back().isMeasured = true;
    }
    // Where bindings are counted, those of an inner quantifier must not be.
    collect(query.formula, false, !query.counts(), whole);
    whole_.bound = ~whole.unknown;
    whole_.conjuncts = keep(std::move(whole));
    root_ = split(whole_.conjuncts, whole_.bound);
    for (const Conjunct* conjunct : whole_.conjuncts) {
        if (conjunct->kind == Conjunct::Kind::Either) {
            addReads(*conjunct, whole_.reads);
        } else if (!conjunct->reads.empty()) {
            whole_.scans.push_back(scanOf(*conjunct, whole_.bound));
        }
    }
}

void QueryPlan::collect(const Formula& formula, bool negated, bool opensQuantifiers, Conjunction& into) {
    using enum Formula::Kind;
    const Formula::Kind kind = formula.kind;
    if (kind == Not || kind == (negated ? Or : And) ||
        (opensQuantifiers && kind == (negated ? ForAll : Exists))) {
        std::ranges::for_each(formula.quantified, [&](VariableId variable) { into.unknown.set(variable); });
        for (const Formula& part : formula.parts) {
            collect(part, negated != (kind == Not), opensQuantifiers, into);
        }
    } else if (kind == And || kind == Or || kind == Exists || kind == ForAll) {
        into.conjuncts.push_back(eitherOf(formula, negated));
    } else {
        into.conjuncts.push_back(simpleConjunct(formula, negated));
    }
}

QueryPlan::Conjunct QueryPlan::simpleConjunct(const Formula& formula, bool negated) {
    const Task& task = facts_.task();
    const Formula& atom = formula.kind == Formula::Kind::Route ? formula.parts[1] : formula;
    Conjunct conjunct{.negated = negated,
                      .variables = freeVariablesOf(formula),
                      .predicate = atom.predicate,
                      .terms = atom.terms};
    if (formula.kind == Formula::Kind::Equal || formula.kind == Formula::Kind::OfType) {
        conjunct.kind = formula.kind == Formula::Kind::Equal ? Conjunct::Kind::Equal : Conjunct::Kind::Member;
        conjunct.members = &task.world().objectsByType[formula.type];
        return conjunct;
    }
    conjunct.atom = AtomPattern(task.codec(), atom.predicate, atom.terms);
    if (formula.kind == Formula::Kind::Route) {
        conjunct.kind = Conjunct::Kind::Route;
        conjunct.map = &facts_.mapOf(formula.schemas);
        conjunct.start = AtomPattern(task.codec(), formula.parts[0].predicate, formula.parts[0].terms);
        conjunct.startVariables = freeVariablesOf(formula.parts[0]);
    } else if (formula.kind == Formula::Kind::Goal || task.world().isStatic(atom.predicate)) {
        conjunct.table =
            formula.kind == Formula::Kind::Goal ? QueryFacts::Table::Goal : QueryFacts::Table::Static;
        conjunct.fixedAtoms = facts_.fixed(conjunct.table, atom.predicate, 0);
    } else {
        conjunct.reads = {{atom.predicate, !negated}};
    }
    return conjunct;
}

QueryPlan::Conjunct QueryPlan::eitherOf(const Formula& formula, bool negated) {
    // "For all" and "and" hold where no counterexample can be found.
    const bool isUniversal = formula.kind == Formula::Kind::ForAll || formula.kind == Formula::Kind::And;
    Conjunct either{.kind = Conjunct::Kind::Either,
                    .negated = negated != isUniversal,
                    .variables = freeVariablesOf(formula)};
    for (const Formula& part : formula.parts) {
        Conjunction alternative;
        std::ranges::for_each(formula.quantified,
                              [&](VariableId variable) { alternative.unknown.set(variable); });
        collect(part, isUniversal, true, alternative);
        std::ranges::for_each(alternative.conjuncts,
                              [&](const Conjunct& inner) { addReads(inner, either.reads, either.negated); });
        const Variables bound = ~alternative.unknown;
        either.alternatives.push_back(split(keep(std::move(alternative)), bound));
    }
    return either;
}

std::vector<const QueryPlan::Conjunct*> QueryPlan::keep(Conjunction conjunction) {
    joinUnmetGoals(conjunction.conjuncts);
    Variables mentioned;
    std::ranges::for_each(conjunction.conjuncts,
                          [&](const Conjunct& conjunct) { mentioned |= conjunct.variables; });
    // Only a conjunct gets its variables bound.
    for (const VariableId variable : listOf(conjunction.unknown & ~mentioned)) {
        conjunction.conjuncts.push_back(
            simpleConjunct(typeTestOf(variableTerm(variable), objectType), false));
    }
    std::ranges::stable_sort(conjunction.conjuncts, {}, &Conjunct::kind);
    std::vector<const Conjunct*> kept;
    for (Conjunct& conjunct : conjunction.conjuncts) {
        kept.push_back(&conjuncts_.emplace_back(std::move(conjunct)));
        measured_ = kept.back()->isMeasured ? kept.back() : measured_;
    }
    return kept;
}

QueryPlan::Rest QueryPlan::split(const std::vector<const Conjunct*>& conjuncts, const Variables& bound) {
    Rest rest;
    std::vector<Variables> groups;
    for (const Conjunct* conjunct : conjuncts) {
        Variables group = conjunct->variables & ~bound;
        if (group.none()) {
            (conjunct->isMeasured ? rest.measured : rest.tests.emplace_back()) = conjunct;
            continue;
        }
        const auto joined = std::ranges::stable_partition(
            groups, [&](const Variables& other) { return (other & group).none(); });
        std::ranges::for_each(joined, [&](const Variables& other) { group |= other; });
        groups.erase(joined.begin(), joined.end());
        groups.push_back(group);
    }
    for (const Variables& group : groups) {
        std::vector<const Conjunct*> members;
        std::ranges::copy_if(conjuncts, std::back_inserter(members),
                             [&](const Conjunct* conjunct) { return (conjunct->variables & group).any(); });
        rest.parts.push_back(partOf(std::move(members), bound));
    }
    std::ranges::stable_sort(
        rest.parts, {}, [](const Part* part) { return std::pair(part->measures, part->conjuncts.size()); });
    return rest;
}

QueryPlan::Part* QueryPlan::partOf(std::vector<const Conjunct*> conjuncts, const Variables& bound) {
    Variables mentioned;
    std::ranges::for_each(conjuncts, [&](const Conjunct* conjunct) { mentioned |= conjunct->variables; });
    const auto [entry, isNew] = parts_.try_emplace({std::move(conjuncts), listOf(mentioned & bound)});
    Part& part = entry->second;
    if (!isNew) {
        return &part;
    }
    std::tie(part.conjuncts, part.context) = entry->first;
    part.bound = mentioned & bound;
    for (const Conjunct* conjunct : part.conjuncts) {
        part.measures = part.measures || conjunct->isMeasured;
        addReads(*conjunct, part.reads);
        const bool isStarted =
            conjunct->kind == Conjunct::Kind::Route && (conjunct->startVariables & ~bound).none();
        if (!conjunct->negated && (conjunct->kind == Conjunct::Kind::Atom || isStarted)) {
            part.scans.push_back(scanOf(*conjunct, part.bound));
        }
    }
    // A search that counts cannot use the measured route, so there must be another way.
    if (std::ranges::all_of(part.scans, [](const Scan& scan) { return scan.conjunct->isMeasured; })) {
        part.scans.push_back({.outputs = {{listOf(mentioned & ~bound)[0]}}});
    }
    return &part;
}

QueryPlan::Scan QueryPlan::scanOf(const Conjunct& conjunct, const Variables& bound) {
    const AtomCodec& codec = facts_.task().codec();
    Scan scan{.conjunct = &conjunct,
              .key = AtomPattern(codec, conjunct.predicate, {}),
              .keyMask = codec.predicateMask(),
              .sortedMask = codec.predicateMask(),
              .isJoined = (conjunct.variables & bound).any()};
    Variables binds;
    for (std::size_t position = 0; position < conjunct.terms.size(); ++position) {
        const Term term = conjunct.terms[position];
        if (!term.isVariable || bound.test(term.index)) {
            scan.key.place(term, codec.shift(position));
            scan.keyMask |= codec.objectMask() << codec.shift(position);
            scan.sortedMask = scan.outputs.empty() ? scan.keyMask : scan.sortedMask;
        } else {
            scan.outputs.push_back({term.index, codec.shift(position), binds.test(term.index)});
            binds.set(term.index);
        }
    }
    if (scan.outputs.empty()) {
        return scan;
    }
    const auto [variable, shift, repeats] = scan.outputs[0];
    scan.highest = (Atom{1} << shift) - 1;
    if (const auto values = values_[variable].indices(); !values.empty()) {
        scan.lowest = Atom{values.front()} << shift;
        scan.highest |= Atom{values.back()} << shift;
    }
    if (conjunct.kind == Conjunct::Kind::Atom && conjunct.isFixed()) {
        scan.fixedAtoms = facts_.fixed(conjunct.table, conjunct.predicate, scan.keyMask);
    }
    return scan;
}

const QueryPlan::Rest& QueryPlan::restAfter(const Part& part, Scan& scan) {
    if (!scan.rest) {
        Variables bound = part.bound;
        std::ranges::for_each(scan.outputs, [&](const Scan::Output& output) { bound.set(output.variable); });
        auto others = part.conjuncts;
        std::erase(others, scan.conjunct);
        scan.rest = split(others, bound);
    }
    return *scan.rest;
}

} // namespace genex
