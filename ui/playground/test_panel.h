#pragma once

#include "core/policy/coverage.h"
#include "ui/model/job.h"
#include "ui/views/run_view.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>

namespace genex::ui {

/// The paper's Table 3: the draft policy on many large problems, for coverage and effective width.
class TestPanel : public RunView {
    Q_OBJECT
public:
    explicit TestPanel(Session& session);

    void test(std::vector<Source> problems);

Q_SIGNALS:
    /// Once the policy alone has run on all of them. Before that, and for a sketch, with none.
    void tested(const std::vector<genex::Source>& problems);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void askForFolder();
    void testGenerated();
    void exportPlans();
    void showTrials();
    void showDeeds();
    void openChosen();
    void learnFromChosen();

    QPushButton* generated_;
    QComboBox* width_;
    QPushButton* again_;
    QPushButton* stop_;
    QPushButton* export_;
    QPushButton* open_;
    QPushButton* learn_;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* summary_;
    TableView* table_;
    std::shared_ptr<const Dataset> dataset_;
    Policy tested_;
    std::vector<Source> problems_;
    std::vector<Trial> trials_;
    std::uint64_t batches_ = 0;
    bool isMaking_ = false;
    Job job_;
};

} // namespace genex::ui
