#pragma once

#include "ui/views/run_view.h"
#include "ui/widgets/feature_field.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QPushButton>

namespace genex::ui {

/// The draft policy as a grid of rules by features. Two boxes set the current cell's condition and effect.
class PolicyEditor : public RunView {
    Q_OBJECT
public:
    explicit PolicyEditor(Session& session);

    void markRules(std::vector<std::size_t> offending);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    struct Place {
        std::size_t rule;
        std::size_t feature;
    };

    PolicyDraft& draft() const { return open().draft(); }
    std::optional<Place> currentPlace() const;
    void showFeatures();
    void showRules();
    void showClause();
    void applyClause();
    void setEdited(std::optional<std::string> name);
    void takeFeature(const Expression& expression);
    void renameFeature(std::size_t row, std::size_t column, const QString& text);

    TableView* features_;
    FeatureField* field_;
    TableView* rules_;
    QComboBox* condition_;
    QComboBox* effect_;
    QPushButton* addRule_;
    QPushButton* removeRule_;
    QPushButton* removeFeature_;
    QPushButton* addFeature_ = nullptr;
    std::optional<std::string> edited_; ///< The feature whose text is in the field.
    std::vector<Clause> effects_;       ///< One for each item of the box.
    std::vector<std::size_t> offending_;
};

} // namespace genex::ui
