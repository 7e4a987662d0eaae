#pragma once

#include "ui/model/feature_values.h"
#include "ui/views/transition_view.h"
#include "ui/widgets/feature_field.h"

#include <QStackedLayout>

namespace genex::ui {

/// Why learning failed: the paper's word, a sentence, the evidence drawn, and the cures.
class DiagnosisPage : public RunView {
    Q_OBJECT
public:
    explicit DiagnosisPage(Session& session);

protected:
    void refresh() override;

private:
    /// The end of the attempt at the cursor, or else the run's. It has no result while learning goes on.
    Snapshot ending() const;
    void drawEvidence(const Diagnosis& diagnosis);
    QString evidenceHtml(const Snapshot& end);
    void showTypedFeature();

    QStackedLayout* pages_ = new QStackedLayout(this);
    QLabel* title_;
    RichView* sentence_;
    RichView* evidence_;
    TransitionView* picture_;
    FeatureField* field_;
    QLabel* typedValues_;
    ValuesAcross acrossEvidence_{redrawing()};
    std::array<QWidget*, 2> evidencePanes_{};
    bool hasEvidence_ = true;
};

} // namespace genex::ui
