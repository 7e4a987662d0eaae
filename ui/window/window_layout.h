#pragma once

#include <QSplitter>
#include <vector>

namespace genex::ui {

/// A window's size, its place and its splitters, which are kept from one start to the next.
class WindowLayout {
public:
    /// The splitters must be in place. How they stand now is the default.
    explicit WindowLayout(QWidget& window);

    void restore();
    void save() const;
    void reset();

private:
    struct Split {
        QSplitter* splitter;
        QByteArray defaultState;
    };

    void fitInto(const QRect& screen);

    QWidget& window_;
    std::vector<Split> splits_;
};

} // namespace genex::ui
