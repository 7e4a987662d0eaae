#pragma once

#include "examples/catalog.h"
#include "ui/window/actions.h"

#include <QWidget>

class QGridLayout;

namespace genex::ui {

/// The examples and lessons as cards, the ways to open files, and the recent runs.
class StartPage : public QWidget {
    Q_OBJECT
public:
    explicit StartPage(const Actions& actions);

Q_SIGNALS:
    void exampleChosen(const genex::BundledExample& example);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* exampleCards(bool areSolved);
    QWidget* lessonCards();

    QWidget* recent_;
};

} // namespace genex::ui
