#pragma once

#include "core/learning/data/options.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

class QBoxLayout;

namespace genex::ui {

/// The options of learning, with a sentence on each, and two presets.
class OptionsForm : public QWidget {
    Q_OBJECT
public:
    OptionsForm();

    void setOptions(const LearningOptions& options);
    /// With the added and banned features still unparsed, since the domain may have changed. Both throw
    /// InputError.
    LearningOptions options(const Vocabulary& vocabulary) const;
    Limits limits() const;

private:
    void addOption(const QString& name, QWidget* control, const QString& sentence);
    LearningOptions plainOptions() const;
    void showPlainOptions(const LearningOptions& options);
    void showPreset();

    QBoxLayout* rows_;
    LearningOptions hidden_; ///< Keeps what a saved run had set and the form does not show.
    QComboBox* preset_;
    QComboBox* strategy_;
    QComboBox* queries_;
    QComboBox* practice_;
    QComboBox* grammar_;
    QSpinBox* complexity_ = new QSpinBox;
    QSpinBox* depth_ = new QSpinBox;
    QComboBox* planner_;
    QComboBox* simplification_;
    QSpinBox* seed_ = new QSpinBox;
    QLineEdit* time_ = new QLineEdit;
    QLineEdit* memory_ = new QLineEdit;
    QLineEdit* added_ = new QLineEdit;
    QLineEdit* banned_ = new QLineEdit;
};

} // namespace genex::ui
