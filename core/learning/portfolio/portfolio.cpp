#include "core/learning/portfolio/portfolio.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/waves.h"

namespace genex {
namespace {

/// More learn longer recipes from practice problems, and delay the other learners where that cannot end well.
constexpr Effort practiceForQueries = 8;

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
                announceLeader();
            }
        } while (mayGoOn() && !leaderStands());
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
            if (!announced_ && ended->result.solvesAll()) {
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
        announce(standings_[leader].result.solvesAll() ? std::optional(leader) : std::nullopt);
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

    /// Takes a closer look at it. One that fails is run again, once, to learn from that.
    bool leaderStands() {
        const std::size_t leader = standings_.leader();
        Contender& contender = standings_[leader];
        if (!contender.result.solved() || contender.scrutiny != Contender::Scrutiny::Provisional) {
            return true;
        }
        contender.lookCloser(job_, observer_);
        if (contender.scrutiny == Contender::Scrutiny::Provisional) {
            return true;
        }
        announceLeader();
        if (contender.scrutiny == Contender::Scrutiny::Refuted && !contender.isRetry) {
            Contender retry =
                Contender::of(job_, contender.settings, observer_, contender.allowanceForRetry());
            retry.isRetry = true;
            standings_.add(std::move(retry));
            announceLeader();
        }
        return false;
    }

    Finished conclusion() {
        const bool isSettled = job_.control.isSettled() && announced_;
        const std::size_t attempt = isSettled ? *announced_ : standings_.leader();
        const Contender& winner = standings_[attempt];
        Finished finished{.result = winner.result, .attempt = attempt, .isSettled = isSettled};
        if (winner.hasHadCloserLook()) {
            finished.verdicts = winner.verdicts;
        }
        Result& result = finished.result;
        result.statistics.phaseSeconds = {};
        for (std::size_t i = 0; i < standings_.all().size(); ++i) {
            const Result& other = standings_[i].result;
            result.statistics.addPhasesOf(other.statistics);
            if (standings_[i].scrutiny == Contender::Scrutiny::Refuted) {
                finished.refuted.push_back(i);
            }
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
};

} // namespace

Finished runPortfolio(LearningJob& job, Forecaster& forecaster, const Observer& observer) {
    return Portfolio(job, forecaster, observer).run();
}

} // namespace genex
