#pragma once

#include "ui/model/selection.h"

#include <QTextBrowser>

namespace genex::ui {

/// Rich text whose links run functions, and whose terms have tooltips. It loads nothing from outside.
class RichView : public QTextBrowser {
    Q_OBJECT
public:
    explicit RichView(const QString& name, QString placeholder = {});

    /// Makes a link for the next call of display(). `fillMenu` adds what a right click on it offers.
    QString link(const QString& html, std::function<void()> action, const QString& tip = {},
                 std::function<void(QMenu&)> fillMenu = {});
    /// Keeps the scroll position. With no text, it shows the placeholder.
    void display(const QString& html);
    void setPlaceholder(const QString& placeholder) { placeholder_ = placeholder; }
    /// Makes the view as tall as its text, within these numbers of lines.
    void fitLines(int least, int most);

    QVariant loadResource(int /*type*/, const QUrl& /*name*/) override { return {}; }

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Link {
        std::function<void()> action;
        QString tip;
        std::function<void(QMenu&)> fillMenu;
    };

    /// Null for a term, and for no anchor.
    const Link* linkOf(const QString& anchor) const;
    QString tipFor(const QString& anchor) const;

    QString placeholder_;
    QString html_;
    std::vector<Link> links_;
    std::vector<Link> nextLinks_;
};

} // namespace genex::ui
