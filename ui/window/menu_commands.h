#pragma once

#include "ui/graphs/picture_view.h"
#include "ui/saving/saving.h"
#include "ui/window/opener.h"
#include "ui/window/window_layout.h"

namespace genex::ui {

/// What the menus' commands do, and when they can be used. Those that move through a run are the tool bar's.
class MenuCommands : public QObject {
    Q_OBJECT
public:
    struct Parts {
        QWidget& window;
        Session& session;
        const Actions& actions;
        Screens& screens;
        Opener& opener;
        Saving& saving;
        WindowLayout& layout;
        Banner& banner;
    };

    explicit MenuCommands(const Parts& parts);

private:
    void connectOpening();
    void connectSaving();
    void connectPolicyCommands();
    void connectViewCommands();
    void enableCommands();

    using Extent = std::optional<Exportable> (PictureView::*)() const;
    void exportPicture(Extent extent);
    bool isOnPlayground() const { return screens_.workspace().page() == Page::Playground; }
    /// On the Playground the edited one, and elsewhere the one at the cursor.
    Policy shownPolicy() const;

    QWidget& window_;
    Session& session_;
    const Actions& actions_;
    Screens& screens_;
    Opener& opener_;
    Saving& saving_;
    WindowLayout& layout_;
    Banner& banner_;
};

} // namespace genex::ui
