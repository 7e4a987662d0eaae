#pragma once

#include "core/policy/walk.h"
#include "ui/scenes/state_display.h"

namespace genex::ui {

/// Offers the actions on a thing that is clicked or dragged in a picture, each with the policy's verdict.
class HandPlay : public QObject {
    Q_OBJECT
public:
    explicit HandPlay(StateDisplay* display);

    /// The vantage must be of the state that is shown. Null while that is not known.
    void setVantage(std::shared_ptr<const Vantage> vantage, std::shared_ptr<const CompiledPolicy> policy);

Q_SIGNALS:
    /// The user has reached into the picture, so a film should pause.
    void touched();
    void chosen(const genex::Action& action);

private:
    struct Offer {
        const JudgedMove* move;
        PieceId destination;
    };

    /// The accepted ones come first.
    std::vector<Offer> offersOn(PieceId piece) const;
    void popUp(PieceId piece, QPoint onScreen);
    void showMenu(const std::vector<Offer>& offers, const QString& otherwise, QPoint onScreen);
    void showTargets(PieceId piece);
    void drop(PieceId piece, PieceId target, QPoint onScreen);
    QString nameOf(PieceId piece) const;

    StateDisplay* display_;
    SceneView* view_;
    std::shared_ptr<const Vantage> vantage_;
    std::shared_ptr<const CompiledPolicy> policy_;
    std::function<void()> waiting_; ///< What the user asked for before the vantage was known.
};

} // namespace genex::ui
