#pragma once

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
