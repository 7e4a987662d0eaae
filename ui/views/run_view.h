#pragma once

// A view draws one aspect of the current run from the snapshot at its cursor, and keeps no history. Where
// learners differ, it asks learner() for the words. The pages, in ui/pages, put views together.

#include "core/learning/attempt/learner.h"
#include "ui/model/session.h"
#include "ui/widgets/rich_view.h"

#include <QWidget>

namespace genex::ui {

/// A view of the current run at its cursor. A hidden one does no work until it is shown.
class RunView : public QWidget {
    Q_OBJECT
public:
    explicit RunView(Session& session);

Q_SIGNALS:
    /// A few words for the title of the view's pane.
    void captionChanged(const QString& caption);
    /// For a view whose name depends on the learner.
    void titleChanged(const QString& title);

protected:
    /// Called only while there is a current run.
    virtual void refresh() = 0;
    virtual void showSelection() { refresh(); }
    void showEvent(QShowEvent* event) override;
    void invalidate();
    /// For a Deferred value, to call when it has come.
    std::function<void()> redrawing() {
        return [this] { invalidate(); };
    }

    Session& session() const { return session_; }
    OpenRun& open() const { return *session_.current(); }
    const Run& run() const { return open().run(); }
    const Snapshot& now() const { return open().now(); }
    const Phrasebook& phrasebook() const { return *open().phrasebook(); }
    const Learner& learner() const { return learnerOf(now()); }
    const Selection& selection() const { return open().selection(); }

    /// A link that selects the item.
    QString linkTo(RichView& view, const Item& item, const QString& html, const QString& tip = {}) const;
    /// The same for a feature, lit while it is selected. Without a text, it shows the feature's name.
    QString featureLink(RichView& view, const Feature& feature, const QString& html = {}) const;

private:
    /// They are of another run, or of a step that has long passed.
    void dropPictures();

    Session& session_;
    bool isStale_ = true;
};

class Pane;

/// A pane that shows the view's captions.
Pane* paneOf(const QString& title, RunView* view, const QString& explanation = {});

} // namespace genex::ui
