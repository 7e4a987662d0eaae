#pragma once

#include "ui/model/landmark.h"
#include "ui/pages/compare_page.h"
#include "ui/window/actions.h"

#include <QStackedWidget>
#include <QTabBar>

namespace genex::ui {

/// The run tree, the pages and the inspector.
class Workspace : public QWidget {
    Q_OBJECT
public:
    Workspace(Session& session, const Actions& actions);

    Page page() const { return shown().page; }
    void showPage(Page page);
    ComparePage& comparePage() const { return *compare_; }
    void pointAt(std::optional<Landmark> pointer);

private:
    const PageSpec& shown() const { return pageSpecs.at(tabs_->currentIndex()); }
    QWidget* makePage(Page page, const Actions& actions) const;
    void arrange();
    void openDiagnosisOfFailure();

    Session& session_;
    QTabBar* tabs_ = new QTabBar;
    QStackedWidget* pages_ = new QStackedWidget;
    QWidget* navigation_;
    QWidget* narration_;
    QWidget* inspector_;
    ComparePage* compare_;
    std::vector<std::weak_ptr<const Event>> diagnosed_; ///< Each failure opens its diagnosis once.
};

} // namespace genex::ui
