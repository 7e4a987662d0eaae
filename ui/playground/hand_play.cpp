#include "ui/playground/hand_play.h"

#include "core/policy/rule_wording.h"
#include "core/scenes/emphasis.h"
#include "core/scenes/handling.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QMenu>

namespace genex::ui {

HandPlay::HandPlay(StateDisplay* display)
    : QObject(display), display_(display), view_(display->mainSide()->sceneView()) {
    view_->setHandled(true);
    const auto whenKnown = [this](const std::function<void()>& deed) {
        Q_EMIT touched();
        waiting_ = vantage_ ? nullptr : deed;
        if (vantage_ && display_->stage()) {
            deed();
        }
    };
    connect(view_, &SceneView::pieceChosen, this,
            [=, this](PieceId piece, QPoint at) { whenKnown([=, this] { popUp(piece, at); }); });
    connect(display->mainSide(), &StateSide::objectChosen, this,
            [=, this](ObjectId object) { whenKnown([=, this] { popUp(object, QCursor::pos()); }); });
    connect(view_, &SceneView::dragBegan, this,
            [=, this](PieceId piece) { whenKnown([=, this] { showTargets(piece); }); });
    connect(view_, &SceneView::dropped, this, [=, this](PieceId piece, PieceId target, QPoint at) {
        whenKnown([=, this] { drop(piece, target, at); });
    });
}

void HandPlay::setVantage(std::shared_ptr<const Vantage> vantage,
                          std::shared_ptr<const CompiledPolicy> policy) {
    vantage_ = std::move(vantage);
    policy_ = std::move(policy);
    if (const auto deed = std::exchange(waiting_, {}); deed && vantage_ && display_->stage()) {
        deed();
    }
}

QString HandPlay::nameOf(PieceId piece) const {
    return qt(display_->stage()->cast().pieces[piece].name);
}

std::vector<HandPlay::Offer> HandPlay::offersOn(PieceId piece) const {
    std::vector<Offer> offers;
    for (const JudgedMove& move : vantage_->judged.moves) {
        if (const Handling handling =
                handlingOf(display_->stage()->cast(), piece, vantage_->state, move.action);
            handling.isInvolved) {
            offers.push_back({&move, handling.destination});
        }
    }
    return offers;
}

void HandPlay::popUp(PieceId piece, QPoint onScreen) {
    showMenu(offersOn(piece), "No action involves " + nameOf(piece) + " now.", onScreen);
}

void HandPlay::showMenu(const std::vector<Offer>& offers, const QString& otherwise, QPoint onScreen) {
    constexpr std::size_t mostOffered = 24;
    auto* menu = named(new QMenu(view_), "Actions on the object");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto add = [&](QString text) { return menu->addAction(text.replace("&", "&&")); };
    for (const Offer& offer : std::span(offers).first(std::min(offers.size(), mostOffered))) {
        const JudgedMove& move = *offer.move;
        QAction* item =
            add(qt(display_->states().task->text(move.action) + "\t" +
                   (move.rule ? "accepted by " + ruleName(*move.rule)
                              : "refused: " + verdictSentence(policy_->policy(), vantage_->judged.values,
                                                              move.after))));
        item->setIcon(move.rule ? icon("good", Tone::Good) : icon("close", Tone::Bad));
        connect(item, &QAction::triggered, this, [this, action = move.action, vantage = vantage_] {
            if (vantage == vantage_) {
                Q_EMIT chosen(action);
            }
        });
    }
    if (vantage_->judged.isCut) {
        add(qt("Only the first " + counted(vantage_->judged.moves.size(), "action") +
               " of this state were judged."))
            ->setEnabled(false);
    } else if (offers.empty() || offers.size() > mostOffered) {
        add(offers.empty() ? otherwise : qt("Moves lists " + grouped(offers.size() - mostOffered) + " more."))
            ->setEnabled(false);
    }
    menu->popup(onScreen);
}

void HandPlay::showTargets(PieceId piece) {
    Scene scene = *view_->content().scene;
    std::erase_if(scene.sprites,
                  [](const Sprite& sprite) { return sprite.key.layer == Sprite::Layer::Change; });
    std::map<PieceId, bool> targets;
    for (const auto& [move, destination] : offersOn(piece)) {
        if (destination != noPiece) {
            targets[destination] |= move->rule.has_value();
        }
    }
    std::ranges::for_each(targets,
                          [&](const auto& target) { markTarget(scene, target.first, target.second); });
    view_->showScene(std::make_shared<const Scene>(std::move(scene)));
}

void HandPlay::drop(PieceId piece, PieceId target, QPoint onScreen) {
    view_->showScene(view_->content().scene);
    auto offers = offersOn(piece);
    std::vector<PieceId> destinations;
    std::ranges::transform(offers, std::back_inserter(destinations), &Offer::destination);
    std::erase(destinations, noPiece);
    const PieceId meant = meantDestination(display_->stage()->cast(), *view_->scene(), target, destinations);
    if (meant == noPiece) {
        showMenu(offers, "No action moves " + nameOf(piece) + " now.", onScreen);
        return;
    }
    std::erase_if(offers, [&](const Offer& offer) { return offer.destination != meant; });
    if (offers.size() == 1) {
        Q_EMIT chosen(Action(offers[0].move->action));
    } else {
        showMenu(offers, {}, onScreen);
    }
}

} // namespace genex::ui
