#pragma once

#include "ui/model/job.h"
#include "ui/views/run_view.h"

#include <QComboBox>

namespace genex::ui {

/// A training problem, a problem from a file, or a new one of any size.
class ProblemChooser : public RunView {
    Q_OBJECT
public:
    explicit ProblemChooser(Session& session);

    /// `then` is called once it has been read and chosen. One that is listed already is only chosen.
    void add(const Source& problem, const std::function<void()>& then = [] {});

Q_SIGNALS:
    /// Null if the run has no problems.
    void chosen(genex::TaskPointer task);
    void opened(const genex::Source& problem);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void choose(std::size_t place);
    void askForFile();
    /// A bundled example has a generator of its own.
    void askForSize();
    void askForScale();

    QComboBox* box_;
    QWidget* generate_;
    std::shared_ptr<const Dataset> dataset_;
    std::vector<Source> sources_;
    std::vector<TaskPointer> tasks_;
    Job job_;
};

} // namespace genex::ui
