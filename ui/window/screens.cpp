#include "ui/window/screens.h"

namespace genex::ui {

Screens::Screens(Session& session, const Actions& actions)
    : session_(session),
      start_(new StartPage(actions)),
      setup_(new SetupPage(session)),
      workspace_(new Workspace(session, actions)) {
    for (QWidget* screen : std::initializer_list<QWidget*>{start_, setup_, workspace_}) {
        addWidget(screen);
        screen->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    connect(&session, &Session::pageWanted, this, &Screens::showPage);
    connect(&session, &Session::lastPageWanted, this, [this] { turnTo(workspace_); });
}

void Screens::showPage(Page page) {
    workspace_->showPage(page);
    turnTo(workspace_);
}

void Screens::turnTo(QWidget* screen) {
    setCurrentWidget(screen);
    Q_EMIT turned();
}

} // namespace genex::ui
