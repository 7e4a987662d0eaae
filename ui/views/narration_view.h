#pragma once

#include "ui/model/deferred.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// What has just happened, and why.
class NarrationView : public RunView {
    Q_OBJECT
public:
    explicit NarrationView(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    RichView* text_;
    Deferred<EventPointer, std::vector<std::string>> unusedFeatures_{redrawing()}; ///< By the run's end.
};

/// The algorithm, with the current line lit.
class OutlineView : public RunView {
    Q_OBJECT
public:
    explicit OutlineView(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    RichView* text_;
};

} // namespace genex::ui
