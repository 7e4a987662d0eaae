#pragma once

#include "ui/views/run_view.h"

namespace genex::ui {

/// Each pick with its hits, cost and score, and the runners-up of the last or the selected one.
class ChainsView : public RunView {
    Q_OBJECT
public:
    explicit ChainsView(Session& session);

protected:
    void refresh() override;

private:
    QString chainRow(const QString& number, const ChainScore& chain, const QString& support, bool isLit);

    RichView* text_;
};

} // namespace genex::ui
