#pragma once

#include "ui/model/feature_values.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// The rules in the paper's notation and in words, with what simplification did and what is new.
class RulesView : public RunView {
    Q_OBJECT
public:
    enum class Detail { Full, NotationOnly };

    RulesView(Session& session, Detail detail);

protected:
    void refresh() override;

private:
    QString notationHtml(const Policy& policy, std::size_t rule, bool linksFeatures);
    QString ruleRow(const Policy& policy, std::size_t rule, bool isLit);
    QString goneRules(const Policy& policy) const;
    std::optional<std::size_t> litRule(const Policy& policy);

    Detail detail_;
    bool isListOfPriorities_ = false;
    RichView* text_;
    ValuesAcross acrossTransition_{redrawing()};
};

} // namespace genex::ui
