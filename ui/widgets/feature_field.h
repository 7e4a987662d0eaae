#pragma once

#include "core/features/readings/phrasebook.h"

#include <QLineEdit>

class QCompleter;
class QLabel;
class QPushButton;
class QStringListModel;

namespace genex::ui {

/// A field to type a feature in, in DLPlan's text or as a query. It completes names, and says at each key
/// what is wrong or what the feature means.
class FeatureField : public QWidget {
    Q_OBJECT
public:
    explicit FeatureField(const QString& name);

    void setPhrasebook(std::shared_ptr<const Phrasebook> phrasebook);
    void setText(const QString& text) { input_->setText(text); }
    bool isEmpty() const { return input_->text().isEmpty(); }
    /// Nothing while the text is not a feature.
    const std::optional<Expression>& feature() const { return feature_; }
    /// Adds a button that hands over the feature, and can be pressed only while there is one. Enter presses
    /// the first.
    QPushButton* addDeed(const QString& text, std::function<void(const Expression&)> deed);

Q_SIGNALS:
    void changed();

private:
    void parse();
    void offerCompletions();
    void complete(const QString& name);
    QString wordBeforeCursor() const;
    /// DLPlan's, or in a query those of PDDL, with its own variables.
    QStringList knownNames() const;

    QLineEdit* input_ = new QLineEdit;
    QLabel* meaning_;
    QStringListModel* names_;
    QCompleter* completer_;
    std::shared_ptr<const Phrasebook> phrasebook_;
    std::optional<Expression> feature_;
};

} // namespace genex::ui
