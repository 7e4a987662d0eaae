#include "core/learning/portfolio/portfolio.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/waves.h"
#include <ranges>

namespace genex {
namespace {

/// More learn longer recipes from practice problems, and delay the other learners where that cannot end well.
constexpr Effort practiceForQueries = 8;

/// More mend more of the refuted policies, and mostly learn the same again.
constexpr std::size_t mostRetries = 2;

class Portfolio {
public:
    Portfolio(LearningJob& job, Forecaster& forecaster, const Observer& observer)
        : job_(job),
          outer_(observer),
          observer_{[this](const EventPointer& event) { pass(event); }, observer.onProgress},
          standings_(job, forecaster, observer),
          waves_(job, standings_, observer_) {}

    Finished run() {
        if (!job_.options.isForDlplan) {
            invent();
        }
        do {
            while (mayGoOn() && waves_.runNext()) {
                // Once a light verification has been wrong here, no policy leads on one.
                if (refuted_.empty()) {
                    announceLeader();
                } else {
                    confirmALeader();
                }
            }
        } while (mayGoOn() && !confirmALeader());
        return conclusion();
    }

private:
    void invent() {
        Allowance allowance = firstAllowance();
        allowance.practice = practiceForQueries;
        const auto learner = *std::ranges::find_if(learners, [](auto each) { return !each().hasPool(); });
        standings_.add(Contender::of(job_, settingsFor(learner().defaults().strategy, job_.options),
                                     observer_, allowance));
    }

    /// The first policy does not wait for the end of its wave.
    void pass(const EventPointer& event) {
        outer_.onEvent(event);
        if (const auto* ended = event->as<AttemptEnded>()) {
            if (!announced_ && refuted_.empty() && ended->result.solvesAll()) {
                announce(ended_);
            }
            ++ended_;
        }
    }

    void announce(std::optional<std::size_t> attempt) {
        if (attempt != announced_) {
            announced_ = attempt;
            outer_.onLeader(attempt);
        }
    }

    void announceLeader() {
        if (job_.control.isSettled() && announced_ && standings_[*announced_].result.solvesAll()) {
            return;
        }
        const std::size_t leader = standings_.leader();
        const Contender& contender = standings_[leader];
        if (contender.result.solvesAll() &&
            (refuted_.empty() || contender.scrutiny != Contender::Scrutiny::Provisional)) {
            announce(leader);
        } else if (announced_ && !standings_[*announced_].result.solvesAll()) {
            announce(std::nullopt);
        }
    }

    /// Without a policy, it is left to the next attempt to meet a limit, and to tell of it.
    bool mayGoOn() const {
        try {
            if (standings_.hasPolicy()) {
                job_.control.checkpoint();
            }
            return !standings_.wasInterrupted();
        } catch (const Interrupted&) {
            return false;
        }
    }

    /// Returns whether it is the one that led.
    bool confirmALeader() {
        const std::size_t before = standings_.leader();
        const std::size_t refutations = refuted_.size();
        while (mayGoOn() && !leaderStands()) {
        }
        announceLeader();
        return standings_.leader() == before && refuted_.size() == refutations;
    }

    /// Takes a closer look at it. One that fails is run again, to learn from that.
    bool leaderStands() {
        const std::size_t leader = standings_.leader();
        Contender& contender = standings_[leader];
        if (!contender.result.solved() || contender.scrutiny != Contender::Scrutiny::Provisional) {
            return true;
        }
        const auto alike = std::ranges::find(refuted_, contender.result.policy, [&](std::size_t attempt) {
            return standings_[attempt].result.policy;
        });
        const bool isKnown = alike != refuted_.end();
        isKnown ? contender.takeVerdicts(standings_[*alike].verdicts) : contender.lookCloser(job_, observer_);
        if (announced_ == leader && !contender.result.solvesAll()) {
            announce(std::nullopt);
        }
        if (contender.scrutiny == Contender::Scrutiny::Refuted) {
            refuted_.push_back(leader);
            if (!isKnown && retries_++ < mostRetries) {
                standings_.add(
                    Contender::of(job_, contender.settings, observer_, contender.allowanceForRetry()));
            }
        }
        return contender.scrutiny == Contender::Scrutiny::Provisional;
    }

    Finished conclusion() {
        const bool isSettled = job_.control.isSettled() && announced_;
        const std::size_t attempt = isSettled ? *announced_ : standings_.leader();
        const Contender& winner = standings_[attempt];
        Finished finished{
            .result = winner.result, .attempt = attempt, .refuted = refuted_, .isSettled = isSettled};
        if (winner.hasHadCloserLook()) {
            finished.verdicts = winner.verdicts;
        }
        Result& result = finished.result;
        result.statistics.phaseSeconds = {};
        for (const Result& other : standings_.all() | std::views::transform(&Contender::result)) {
            result.statistics.addPhasesOf(other.statistics);

            // A run that is cut short shows the policy that came furthest.
            if (other.wasInterrupted() && !result.solved() && !result.wasInterrupted()) {
                result.outcome = other.outcome;
                result.diagnosis = Diagnosis{.stuck = result.diagnosis.value().stuck,
                                             .phase = other.diagnosis.value().phase};
            }
        }
        return finished;
    }

    LearningJob& job_;
    const Observer& outer_;
    Observer observer_;
    Standings standings_;
    Waves waves_;
    std::size_t ended_ = 0;
    std::optional<std::size_t> announced_;
    std::vector<std::size_t> refuted_;
    std::size_t retries_ = 0;
};

} // namespace

Finished runPortfolio(LearningJob& job, Forecaster& forecaster, const Observer& observer) {
    return Portfolio(job, forecaster, observer).run();
}

} // namespace genex
