#include "core/learning/attempt/attempt.h"

#include "core/learning/attempt/learner.h"
#include "core/policy/execution.h"

namespace genex {

LearningJob::LearningJob(const Dataset& dataset, const LearningOptions& options, const Control& control)
    : dataset(dataset), options(options), control(control) {
    for (ProblemId problem = 0; problem < dataset.taskCount(); ++problem) {
        guides.emplace_back(dataset.task(problem));
    }
}

Attempt::Attempt(LearningJob& job, const AttemptSettings& settings, const Observer& observer,
                 Allowance allowance)
    : job_(job), settings_(settings), observer_(observer), allowance_(allowance), drill_(job.dataset) {}

const Result& Attempt::run() {
    const double start = phaseStart_ = control().seconds();
    statistics().instances = dataset().problems.size();
    report(AttemptStarted{settings_});
    result_.outcome = outcomeOfLearner();
    diagnosis_.phase = phase_;
    if (!result_.solved()) {
        result_.diagnosis = diagnosis_;
    }
    enter(phase_);
    statistics().seconds = control().seconds() - start;
    report(AttemptEnded{result_, unreported_});
    return result_;
}

Outcome Attempt::outcomeOfLearner() {
    const Outcome outcome = outcomeOf([&] { return learnerOf(settings_.strategy).learn(*this); });
    if (!secured_) {
        result_.experience = drill_.experience();
        return outcome;
    }
    // What follows a limit ends at once, and the secured policy stands as it is.
    outcomeOf([&] {
        weighProposal();
        secured_->experience.practiceSolved =
            wantsPractice(secured_->policy.value()) ? practiceSolvedBy(*secured_->policy) : 0;
        return outcome;
    });
    secured_->statistics = statistics();
    result_ = *secured_;
    return outcomeOf([&] {
        const CompiledPolicy policy(dataset().vocabulary, result_.policy.value());
        verifyUnplanned(policy);
        result_.validatedProblems = validatedBy(policy);
        return Outcome::Solved;
    });
}

Outcome Attempt::outcomeOf(Callback<Outcome()> work) {
    try {
        Outcome outcome = Outcome::Exhausted;
        const auto cause = interruptionOf(control(), [&] { outcome = work(); });
        return cause ? outcomeAfter(*cause) : outcome;
    } catch (const OutOfEffort&) {
        diagnosis_.isOutOfEffort = true;
        return Outcome::Exhausted;
    }
}

void Attempt::verifyUnplanned(const CompiledPolicy& policy) {
    std::ranges::sort(unplanned_);
    result_.unplanned = confirm(policy, unplanned_);
    result_.solvedProblems += unplanned_.size() - result_.unsolvedProblems();
    result_.sampledProblems += countOf(result_.unplanned, Verdict::Kind::Sampled);
}

std::size_t Attempt::validatedBy(const CompiledPolicy& policy) const {
    // Held-out problems are large, so a few trajectories stand in for a proof. More would be surer and
    // slower.
    const VerificationOptions light{.maxStates = 0, .trajectories = 3, .seed = settings_.seed};
    const auto& tasks = dataset().validation;
    const auto verdicts = verifyInOrder(policy, tasks, tasks.size(), light, control(),
                                        [&](std::size_t done) { progress(done, tasks.size()); });
    return std::ranges::count_if(verdicts, &Verdict::solves);
}

void Attempt::setAside(ProblemId problem, ProblemReport::Status status) {
    --statistics().instances;
    unreported_.emplace_back(problem, status);
    if (status == ProblemReport::Status::GaveUp) {
        unplanned_.push_back(problem);
    }
}

void Attempt::report(Event::Data data) {
    drill_.note(data);
    if (auto* test = std::get_if<PolicyTested>(&data)) {
        if (test->scope == PolicyTested::Scope::Practice) {
            notePractice(*test);
        }
        test->setAside = std::exchange(unreported_, {});
    } else if (std::holds_alternative<ProblemsPlanned>(data)) {
        unreported_.clear();
    }
    observer_.onEvent(std::make_shared<const Event>(Event{control().seconds(), std::move(data)}));
}

void Attempt::enter(Phase phase) {
    const double now = control().seconds();
    statistics().phaseSeconds.at(static_cast<std::size_t>(phase_)) += now - std::exchange(phaseStart_, now);
    phase_ = phase;
    progress(0, 0);
}

void Attempt::spend(Effort effort) {
    // A lower bar would save slow successes, and spend the extension on more that only memorize.
    const bool isPromising = result_.solvedProblems * 4 > statistics().instances * 3;
    if ((isHopeless_ || effort_ > allowance_.effort + (isPromising ? allowance_.extension : 0)) &&
        phase_ != Phase::Diagnosing) {
        throw OutOfEffort();
    }
    effort_ += effort;
}

std::vector<ProblemVerdict> Attempt::verdictsOn(const CompiledPolicy& policy,
                                                std::span<const ProblemId> problems, std::size_t failures,
                                                std::size_t maxStates) {
    // Fewer would follow more trajectories, which finds rarer failures and takes longer.
    constexpr std::size_t statesPerTrajectory = 1000;
    enter(Phase::Verifying);
    std::vector<TaskPointer> tasks;
    for (const ProblemId problem : problems) {
        tasks.push_back(dataset().task(problem));
    }
    const VerificationOptions verification{
        .maxStates = maxStates,
        .trajectories = static_cast<int>(
            std::clamp<std::size_t>(maxStates / statesPerTrajectory, 2, VerificationOptions().trajectories)),
        .seed = settings_.seed + maxStates};
    const auto charge = [&](std::size_t i, double seconds) { guide(problems[i]).charge(seconds); };
    std::vector<ProblemVerdict> verdicts;
    for (auto& verdict : verifyInOrder(
             policy, tasks, failures, verification, control(),
             [&](std::size_t done) { progress(done, tasks.size()); }, charge)) {
        verdicts.push_back({problems[verdicts.size()], std::move(verdict)});
    }
    return verdicts;
}

std::vector<ProblemVerdict> Attempt::verify(const CompiledPolicy& policy, std::span<const ProblemId> problems,
                                            std::size_t failures, std::size_t maxStates) {
    auto verdicts = verdictsOn(policy, problems, failures, maxStates);
    Effort effort = 0;
    for (const auto& [problem, verdict] : verdicts) {
        effort += effortOf::verification(task(problem), verdict.judged, policy.graph().queries().size());
    }
    // Work that is done is never thrown away: the next step finds the allowance used up.
    effort_ += effort;
    return verdicts;
}

std::vector<ProblemVerdict> Attempt::confirm(const CompiledPolicy& policy,
                                             std::span<const ProblemId> problems) {
    return problems.empty() ? std::vector<ProblemVerdict>()
                            : verdictsOn(policy, problems, problems.size(), evenStatesFor(policy.policy()));
}

std::size_t Attempt::verificationStatesFor(const Policy& policy) const {
    const bool isOutdone = allowance_.sizeToBeat && sizeOf(policy) >= *allowance_.sizeToBeat;
    return isOutdone ? std::min(lightVerificationStates, options().verificationStates)
                     : options().verificationStates;
}

std::size_t Attempt::evenStatesFor(const Policy& policy) const {
    const std::size_t states = verificationStatesFor(policy);
    return allowance_.thoroughness ? std::min(lightVerificationStates, states) : states;
}

std::size_t Attempt::searchStatesFor(ProblemId problem) const {
    std::size_t states = options().plannerStates;
    if (allowance_.perSearch) {
        states = std::min(
            states, static_cast<std::size_t>(*allowance_.perSearch / effortOf::search(task(problem), 1)));
    }
    return dataset().isPractice(problem) ? std::min(states, briefSearchesOf(task(problem))[0].maxStates)
                                         : states;
}

void Attempt::raiseThoroughness() {
    // More find the rarer failures of a policy with many steps, and take minutes.
    constexpr Effort most = 100;
    constexpr int growth = 4;
    allowance_.thoroughness = std::min(allowance_.thoroughness.value() * growth, most);
}

void Attempt::settleOn(const Policy& policy, const std::vector<ProblemVerdict>& verdicts) {
    result_.solvedProblems = 0;
    offer(policy, verdicts);
}

void Attempt::offer(const Policy& policy, const std::vector<ProblemVerdict>& verdicts) {
    const std::size_t sampled = countOf(verdicts, Verdict::Kind::Sampled);
    const std::size_t solved = countOf(verdicts, Verdict::Kind::Proved) + sampled;
    const ProblemVerdict* failure = firstFailure(verdicts);
    isHopeless_ = allowance_.hopelessSize && sizeOf(policy) >= *allowance_.hopelessSize;
    if (solved >= result_.solvedProblems || solved >= statistics().instances) {
        result_.policy = policy;
        result_.solvedProblems = solved;
        result_.sampledProblems = sampled;
    }
    if (failure && isMemorizing(policy, verdicts)) {
        isHopeless_ = diagnosis_.onlyMemorizes = true;
    }
    // The best policy may have passed its subset first, and fail only now.
    if (result_.policy == policy) {
        diagnosis_.stuck = failure ? std::optional(*failure) : std::nullopt;
    }
}

bool Attempt::isMemorizing(const Policy& policy, const std::vector<ProblemVerdict>& verdicts) {
    // Fewer would stop some that only have a long recipe to learn.
    constexpr std::size_t fewestRules = 30;
    if (!allowance_.stopsMemorizing || policy.rules.size() < fewestRules || !drill_.experience().wasGrowing) {
        return false;
    }
    if (!dataset().practice.empty()) {
        return 2 * practiceSolvedBy(policy) < drill_.order().size();
    }
    return std::ranges::none_of(verdicts, [&](const ProblemVerdict& entry) {
        return entry.verdict.solves() && !drill_.hasLearnedFrom(entry.problem);
    });
}

void Attempt::secure(std::vector<ProblemVerdict> verdicts) {
    securedVerdicts_ = std::move(verdicts);
    if (!secured_ && allowance_.practice) {
        allowance_.effort = effort_ + *allowance_.practice;
        allowance_.extension = 0;
    }
    secured_ = result_;
    secured_->experience = drill_.experience();
    proposal_.reset();
}

bool Attempt::wantsPractice(const Policy& policy) const {
    const bool isOutdone = allowance_.sizeToBeat && sizeOf(policy) >= *allowance_.sizeToBeat;
    return allowance_.practice && !drill_.order().empty() && !isOutdone;
}

void Attempt::propose(const Policy& policy, std::vector<ProblemId> problems) {
    proposal_ = {policy, drill_.experience(), std::move(problems)};
    isHopeless_ = !wantsPractice(policy) || isMemorizing(policy, {});
}

void Attempt::weighProposal() {
    const auto proposal = std::exchange(proposal_, std::nullopt);
    if (!proposal || proposal->policy == secured_.value().policy ||
        practiceSolvedBy(proposal->policy) <= practiceSolvedBy(secured_->policy.value())) {
        return;
    }
    const auto verdicts = confirm({dataset().vocabulary, proposal->policy}, proposal->problems);
    if (!firstFailure(verdicts)) {
        secured_->policy = proposal->policy;
        secured_->experience = proposal->experience;
        secured_->solvedProblems = verdicts.size();
        secured_->sampledProblems = countOf(verdicts, Verdict::Kind::Sampled);
        securedVerdicts_ = verdicts;
    }
}

void Attempt::notePractice(const PolicyTested& test) {
    if (const ProblemVerdict* failure = firstFailure(test.verdicts)) {
        (proposal_ ? proposal_->experience : secured_.value().experience).failedPractice = failure->problem;
    } else {
        passedPractice_ = {secured_.value().policy.value(), test.verdicts.size()};
    }
}

std::size_t Attempt::practiceSolvedBy(const Policy& policy) {
    if (passedPractice_ && passedPractice_->first == policy) {
        return passedPractice_->second;
    }
    const auto& problems = drill_.order();
    const auto verdicts = verify({dataset().vocabulary, policy}, problems, problems.size(), practiceStates);
    return std::ranges::count_if(verdicts,
                                 [](const ProblemVerdict& entry) { return entry.verdict.solves(); });
}

} // namespace genex
