#pragma once

#include "core/narration/example_values.h"
#include "ui/views/transition_view.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/table_view.h"

namespace genex::ui {

/// The good and bad transitions of the iteration with the chosen features' values, and one of them drawn.
class ExamplesPage : public RunView {
    Q_OBJECT
public:
    explicit ExamplesPage(Session& session);

protected:
    void refresh() override;
    void showSelection() override;

private:
    struct Rows {
        std::shared_ptr<const Dataset> dataset;
        Policy policy;
        Examples examples;
        std::vector<ExampleValues> values; ///< Empty until they have been computed.

        Cell cell(std::size_t row, std::size_t column, const Selection& selection) const;
    };

    TableView* table_;
    Pane* tablePane_;
    TransitionView* transition_;
    std::shared_ptr<const Rows> rows_ = std::make_shared<Rows>();
    Job job_;
};

} // namespace genex::ui
