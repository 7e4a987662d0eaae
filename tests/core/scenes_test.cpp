#include "core/planning/plan.h"
#include "core/planning/planner.h"
#include "core/scenes/drawing.h"
#include "core/scenes/emphasis.h"
#include "core/scenes/handling.h"
#include "core/scenes/labels.h"
#include "core/scenes/motion.h"
#include "core/scenes/omissions.h"
#include "core/scenes/scene_svg.h"
#include "core/scenes/scenery.h"
#include "core/scenes/sheet.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"
#include "tests/support/worlds.h"

#include <QRegularExpression>
#include <QXmlStreamReader>
#include <set>

namespace genex::test {
namespace {

StagePointer stageFor(const TaskPointer& task) {
    return Scenery({task}).stageOf(task, Control::none());
}

PieceId pieceNamed(const Stage& stage, const std::string& name) {
    const auto& pieces = stage.cast().pieces;
    const auto found = std::ranges::find(pieces, name, &Piece::name);
    return found == pieces.end() ? throw std::logic_error("no piece is named " + name)
                                 : static_cast<PieceId>(found - pieces.begin());
}

/// What the eye gets: no tooltips, and no order among the marks.
std::multiset<QString> looksOf(const Stage& stage, StateView state) {
    static const QRegularExpression tooltips("<title>[^<]*</title>");
    const Scene sheet = sheetOf(stage, stage.sceneOf(state), {});
    std::multiset<QString> looks;
    for (const Sprite& sprite : sheet.sprites) {
        looks.insert(asQt(svgSprite(stage, sprite)).remove(tooltips));
    }
    return looks;
}

/// Returns the text of two states that look the same, or nothing.
QString twinsAmong(const Stage& stage, const std::set<State>& states) {
    std::map<std::multiset<QString>, State> seen;
    for (const State& state : states) {
        if (const auto [entry, isNew] = seen.emplace(looksOf(stage, state), state); !isNew) {
            return atomsText(stage.task(), entry->second) + "\nand\n" + atomsText(stage.task(), state);
        }
    }
    return {};
}

/// Takes away each atom in turn. One that is drawn must change the picture, and any other must be in the
/// list.
QString unaccountedIn(const Stage& stage, const State& state) {
    const Scene scene = stage.sceneOf(state);
    const auto listed = omissionsOf(stage.task(), scene);
    for (const Atom atom : state) {
        const State without = atomsOnlyIn(state, {&atom, 1});
        const Scene other = stage.sceneOf(without);
        const bool isDrawn = other.sprites != scene.sprites || holds(other.denied, atom);
        if (!isDrawn && std::ranges::count(listed, stage.task().text(atom)) == 0) {
            return asQt(stage.task().text(atom));
        }
    }
    return {};
}

/// Every name becomes a word of another length, with no digits and in another alphabetical order.
Sources renamed(Sources sources) {
    static const QRegularExpression words("(?<![:\\w-])[a-z][\\w-]*");
    static const QRegularExpression comments(";[^\n]*");
    static const QStringList keywords{"define", "domain", "problem", "and",   "or",     "not",
                                      "forall", "exists", "when",    "imply", "either", "object"};
    Random random(7);
    std::map<QString, QString> names;
    const auto rename = [&](Source& source) {
        QString text = asQt(source.text).remove(comments);
        for (auto match = words.match(text); match.hasMatch();) {
            QString& name = names[match.captured()];
            for (std::size_t letters = name.isEmpty() ? 6 + random.below(14) : 0; letters > 0; --letters) {
                name += static_cast<char>('a' + random.below(26));
            }
            name = keywords.contains(match.captured()) ? match.captured() : name;
            const qsizetype start = match.capturedStart();
            text.replace(start, match.capturedLength(), name);
            match = words.match(text, start + name.size());
        }
        source.text = text.toStdString();
    };
    rename(sources.domain);
    std::ranges::for_each(sources.problems, rename);
    return sources;
}

QString geometryOf(const std::string& svg) {
    static const QRegularExpression words(">[^<]+</| font-size=\"[^\"]*\"");
    return asQt(svg).remove(words);
}

bool isWellFormed(const std::string& svg) {
    QXmlStreamReader reader(asQt(svg));
    while (!reader.atEnd()) {
        reader.readNext();
    }
    return !reader.hasError();
}

/// Each move is the first that leads to a state not seen before.
Plan strollIn(const Task& task, std::size_t moves) {
    Plan plan;
    std::vector<State> states{task.initialState()};
    for (bool isStuck = false; plan.size() < moves && !isStuck;) {
        isStuck = task.forEachSuccessor(State(states.back()), [&](const Action& action, StateView next) {
            const bool isNew = std::ranges::count(states, State(next.begin(), next.end())) == 0;
            if (isNew) {
                plan.push_back(action);
                states.emplace_back(next.begin(), next.end());
            }
            return !isNew;
        });
    }
    return plan;
}

} // namespace

class ScenesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void renamingEverythingKeepsTheGeometry_data() { addRowForEachWorld(); }
    void renamingEverythingKeepsTheGeometry() {
        QFETCH(std::string, name);
        const Dataset own(worldSources(name));
        const Dataset other(renamed(worldSources(name)));
        QVERIFY(own.domain->predicates[0].name != other.domain->predicates[0].name);
        const Plan plan = strollIn(*own.problems.back(), 12);
        const auto stage = Scenery(own.problems).stageOf(own.problems.back(), Control::none());
        const auto twin = Scenery(other.problems).stageOf(other.problems.back(), Control::none());
        QCOMPARE(twin->fits(), stage->fits());
        for (const State& state : statesAlong(stage->task(), stage->task().initialState(), plan)) {
            QCOMPARE(geometryOf(svgText(*twin, sheetOf(*twin, twin->sceneOf(state), {}))),
                     geometryOf(svgText(*stage, sheetOf(*stage, stage->sceneOf(state), {}))));
        }
    }

    void eachAtomIsDrawnOrListed_data() { addRowForEachWorld(); }
    void eachAtomIsDrawnOrListed() {
        QFETCH(std::string, name);
        const auto stage = stageFor(worldTask(name));
        QCOMPARE(stage->fits(), name != "gossip");
        for (const State& state :
             statesAlong(stage->task(), stage->task().initialState(), strollIn(stage->task(), 8))) {
            QCOMPARE(unaccountedIn(*stage, state), "");
            QVERIFY(stage->sceneOf(state).denied.empty());
        }
    }

    void differentStatesNeverLookTheSame_data() { addRowForEachWorld(); }
    void differentStatesNeverLookTheSame() {
        QFETCH(std::string, name);
        const auto stage = stageFor(worldTask(name));
        const auto reachable = reachableStates(stage->task(), 150);
        std::set states(reachable.begin(), reachable.end());
        QVERIFY(states.size() > 2);
        // Also those that break every invariant, as a mistake in a user's problem does.
        Random random(1);
        for (int i = 0; i < 150; ++i) {
            State mixed = reachable[random.below(reachable.size())];
            const State& other = reachable[random.below(reachable.size())];
            std::ranges::copy_if(other, std::back_inserter(mixed),
                                 [&](Atom) { return random.below(4) == 0; });
            sortAtoms(mixed);
            std::erase_if(mixed, [&](Atom) { return random.below(12) == 0; });
            states.insert(std::move(mixed));
        }
        QCOMPARE(twinsAmong(*stage, states), "");
    }

    void problemsThatDifferInOneAtomGetDifferentPictures_data() { addRowForEachWorld(); }
    void problemsThatDifferInOneAtomGetDifferentPictures() {
        QFETCH(std::string, name);
        const Sources sources = worldSources(name);
        const TaskPointer task = worldTask(name);
        std::set<Atom> atoms;
        std::ranges::for_each(reachableStates(*task, 12),
                              [&](const State& state) { atoms.insert(state.begin(), state.end()); });
        std::erase_if(atoms, [&](Atom atom) {
            return task->domain().predicates[task->codec().predicate(atom)].kind == Predicate::Kind::Derived;
        });
        const std::string own = drawProblem(*stageFor(task), {}, Control::none()).svg;
        for (const Atom atom : atoms) {
            Source problem = sources.problems.back();
            const std::string text = task->text(atom);
            problem.text = holds(task->initialState(), atom)
                               ? asQt(problem.text)
                                     .remove(asQt(problem.text).indexOf(asQt(text)), std::ssize(text))
                                     .toStdString()
                               : edited(problem.text, "(:init", "(:init " + text);
            const TaskPointer other = loadTask(task->world().domain, problem);
            QVERIFY(other->initialState() != task->initialState());
            QVERIFY2(drawProblem(*stageFor(other), {}, Control::none()).svg != own, text.c_str());
        }
    }

    void theSameHoldsForDomainsThatMakeNoSense() {
        QVERIFY(holdsForAll("scenes are exact", [] {
            RandomDomain made(draw(1'000'000));
            const auto stage = stageFor(Dataset({made.domain(), {made.problem(2 + draw(4))}}).problems[0]);
            const auto states = reachableStates(stage->task(), 40);
            const QString fault =
                twinsAmong(*stage, {states.begin(), states.end()}) + unaccountedIn(*stage, states.back());
            expect(fault.isEmpty(), fault.toStdString() + "\n" + made.domain().text);
        }));
    }

    void placesStayPutAndThingsStayInThem_data() { addRowForEachWorld(); }
    void placesStayPutAndThingsStayInThem() {
        QFETCH(std::string, name);
        const auto stage = stageFor(worldTask(name));
        const Scene first = stage->sceneOf(stage->task().initialState());
        for (const State& state : reachableStates(stage->task(), 60)) {
            const Scene scene = stage->sceneOf(state);
            QVERIFY(scene.size == first.size && scene.backdrop == first.backdrop);
            for (PieceId piece = 0; piece < scene.homes.size(); ++piece) {
                if (const PieceId home = scene.homes[piece]; home != noPiece) {
                    const Rect& box = scene.bounds[piece];
                    const Rect room =
                        (stage->cast().pieces[home].isSpot() ? first.bounds[home] : Rect{{}, scene.size})
                            .grown(0.1);
                    QVERIFY2(!box.isEmpty() && room.contains(box.corner) && room.contains(box.end()),
                             stage->cast().pieces[piece].name.c_str());
                }
            }
        }
    }

    void aTowerStandsUprightAndItsDiscsHaveTheirSizes() {
        const auto stage = stageFor(worldTask("pegs"));
        const Scene scene = stage->sceneOf(stage->task().initialState());
        for (const auto& [top, below] :
             {std::pair("small", "middle"), std::pair("middle", "large"), std::pair("large", "p")}) {
            const Rect& upper = scene.bounds[pieceNamed(*stage, top)];
            const Rect& lower = scene.bounds[pieceNamed(*stage, below)];
            QVERIFY(std::abs(upper.centre().x - lower.centre().x) < 0.01 &&
                    std::abs(upper.end().y - lower.corner.y) < 2 && upper.size.x < lower.size.x);
        }
    }

    void towersFitAlsoWhereADiscMayBePutOnItself() {
        Sources sources = worldSources("pegs");
        sources.problems[0].text =
            edited(sources.problems[0].text, "(fits small p)",
                   "(fits small p) (fits small small) (fits middle middle) (fits large large)");
        const auto stage = stageFor(Dataset(sources).problems[0]);
        QVERIFY(stage->fits() &&
                stage->sceneOf(stage->task().initialState()).bounds[stage->cast().elsewhere].isEmpty());
    }

    void aDoorStandsBetweenItsRoomsAndATowerInItsPile() {
        const auto locks = stageFor(worldTask("locks"));
        const Scene house = locks->sceneOf(locks->task().initialState());
        const auto boxOf = [&](const char* name) { return house.bounds[pieceNamed(*locks, name)]; };
        QVERIFY(boxOf("hall").united(boxOf("shed")).contains(boxOf("d2").centre()));
        QCOMPARE(house.noted.at(0).second, pieceNamed(*locks, "d2"));
        const auto piles = stageFor(worldTask("piles"));
        const Scene yard = piles->sceneOf(piles->task().initialState());
        QVERIFY(yard.homes[pieceNamed(*piles, "b")] == pieceNamed(*piles, "a") &&
                yard.homes[pieceNamed(*piles, "a")] == pieceNamed(*piles, "p"));
    }

    void aFreeCellThatNothingLeadsToIsACell() {
        Sources sources = worldSources("crates");
        sources.problems[0].text = edited(edited(sources.problems[0].text, "c02 c10", "c02 c03 c10"),
                                          "(bay c13)", "(bay c13) (free c03)");
        const auto stage = stageFor(Dataset(sources).problems[0]);
        QVERIFY(stage->cast().pieces[pieceNamed(*stage, "c03")].role == Role::Place);
        QVERIFY(stage->sceneOf(stage->task().initialState()).noted.empty());
    }

    void whatIsNotDrawnIsNamed() {
        const auto towers = stageFor(worldTask("only-on"));
        QCOMPARE(omissionsOf(towers->task(), towers->sceneOf(towers->task().initialState())),
                 (std::vector<std::string>{"(covered b)", "(covered c)", "(above a b)", "(above a c)",
                                           "(above b c)"}));
        VERIFY_HAS(drawProblem(*stageFor(worldTask("market")), {}, Control::none()).svg, "(less l0 l1)");
        const auto pegs = stageFor(worldTask("pegs"));
        State state = pegs->task().initialState();
        const Atom uncovered = state.back();
        state.pop_back();
        QCOMPARE(omissionsOf(pegs->task(), pegs->sceneOf(state)),
                 std::vector{"not " + pegs->task().text(uncovered)});
    }

    void aMoveIsFollowedByObjectAndMarked() {
        const auto stage = stageFor(worldTask("doors"));
        const std::string there = "(pass robot1 d1 hall den) (take robot1 key1 den)";
        const Scene before = stage->sceneOf(stateAfter(stage->task(), there));
        Scene after = stage->sceneOf(stateAfter(stage->task(), there + "(pass robot1 d1 den hall)"));
        std::set<PieceId> moving;
        for (const Track& track : tracksBetween(before, after)) {
            if (!track.isStill() && track.to->key.layer == Sprite::Layer::Thing) {
                moving.insert(track.to->key.piece);
                QVERIFY(track.poseAt(0).at == track.from->at &&
                        (track.poseAt(0.5).at * 2 - track.from->at - track.to->at).length() < 0.01);
            }
        }
        const PieceId robot = pieceNamed(*stage, "robot1");
        QCOMPARE(moving, (std::set{robot, pieceNamed(*stage, "key1")}));
        const Rect change = markChange(after, before, after);
        QVERIFY(change.contains(before.bounds[robot].centre()) &&
                change.contains(after.bounds[robot].centre()));
    }

    void aDropMeansTheDestinationThatItFallsOnOrIn() {
        const auto stage = stageFor(worldTask("pegs"));
        const Task& task = stage->task();
        const State state = stateAfter(task, "(shift small middle q)");
        const PieceId small = pieceNamed(*stage, "small");
        std::vector<PieceId> destinations;
        task.forEachSuccessor(state, [&](const Action& action, StateView) {
            destinations.push_back(handlingOf(stage->cast(), small, state, action).destination);
            return true;
        });
        std::erase(destinations, noPiece);
        const auto meant = [&](const char* name) {
            return meantDestination(stage->cast(), stage->sceneOf(state), pieceNamed(*stage, name),
                                    destinations);
        };
        QCOMPARE(meant("r"), pieceNamed(*stage, "r"));
        QCOMPARE(meant("large"), pieceNamed(*stage, "middle"));
        QCOMPARE(meant("q"), noPiece);
    }

    void filmsAreWellFormedAndNameEachMove_data() { addRowForEachWorld(); }
    void filmsAreWellFormedAndNameEachMove() {
        QFETCH(std::string, name);
        const auto stage = stageFor(worldTask(name));
        const Plan plan = strollIn(stage->task(), 5);
        const std::string svg = drawProblem(*stage, plan, Control::none()).svg;
        QVERIFY(isWellFormed(svg));
        VERIFY_HAS(svg, stage->task().text(plan.back()));
        static const QRegularExpression keys("keyTimes=.([0-9.e;-]*). values=.([0-9. e;-]*)");
        QVERIFY(asQt(svg).contains(keys));
        for (const auto& match : keys.globalMatch(asQt(svg))) {
            const QStringList times = match.captured(1).split(';');
            QVERIFY(times.size() == match.captured(2).split(';').size() && times.front() == "0" &&
                    times.back() == "1");
            QVERIFY(std::ranges::is_sorted(times, {}, [](const QString& time) { return time.toDouble(); }));
        }
    }

    void namesStayText() {
        Sources sources = worldSources("pegs");
        sources.problems[0].text = asQt(sources.problems[0].text).replace("small", "<b>&x").toStdString();
        QVERIFY(isWellFormed(drawProblem(*stageFor(Dataset(sources).problems[0]), {}, Control::none()).svg));
    }

    void labelsAreShortAndNeverAlike() {
        QCOMPARE(abbreviated({"package1", "package12", "truck1"}, 8),
                 (std::vector<std::string>{"pack1", "pack12", "truck1"}));
        const auto close = abbreviated({"northeastern", "northwestern"}, 6);
        QVERIFY(close[0] != close[1]);
    }
};

GENEX_TEST(ScenesTest)

} // namespace genex::test

#include "scenes_test.moc"
