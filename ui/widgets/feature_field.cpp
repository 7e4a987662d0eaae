#include "ui/widgets/feature_field.h"

#include "core/features/wording.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QRegularExpression>
#include <QStringListModel>

namespace genex::ui {

FeatureField::FeatureField(const QString& name)
    : meaning_(named(wrappedLabel({}, "muted"), name + ", meaning")),
      names_(new QStringListModel(this)),
      completer_(new QCompleter(names_, this)) {
    input_->setAccessibleName(name);
    setFocusProxy(input_);
    completer_->setWidget(input_);
    QBoxLayout* whole = column({row({{input_, 1}}), meaning_});
    whole->setSpacing(spacing::tight);
    setLayout(whole);
    meaning_->hide();
    connect(input_, &QLineEdit::textChanged, this, &FeatureField::parse);
    connect(input_, &QLineEdit::textEdited, this, &FeatureField::offerCompletions);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &FeatureField::complete);
    connect(input_, &QLineEdit::returnPressed, this, [this] {
        if (auto* first = findChild<QPushButton*>(); first && !completer_->popup()->isVisible()) {
            first->click();
        }
    });
}

void FeatureField::setPhrasebook(std::shared_ptr<const Phrasebook> phrasebook) {
    const auto before = std::exchange(phrasebook_, std::move(phrasebook));
    const Vocabulary& vocabulary = phrasebook_->vocabulary();
    if (before && before->vocabulary().symbols() == vocabulary.symbols()) {
        return;
    }
    const auto sample = std::ranges::find_if(vocabulary.symbols(), [&](const Symbol& symbol) {
        return vocabulary.isFluent(symbol) && symbol.arity > 0;
    });
    QString hint = "Type a feature in DLPlan's text, or a query in PDDL's";
    if (sample != vocabulary.symbols().end()) {
        QString variables;
        for (std::size_t i = 0; i < sample->arity; ++i) {
            variables += QString(" ?") + QChar(static_cast<char16_t>('a' + i));
        }
        hint = QString("Type a feature, such as (count (%1) (%2 %1)) or n_count(c_primitive(%3,0))")
                   .arg(variables.trimmed(), qt(sample->sourceName), qt(sample->name));
    }
    input_->setPlaceholderText(hint);
    input_->clear();
}

QPushButton* FeatureField::addDeed(const QString& text, std::function<void(const Expression&)> deed) {
    QPushButton* made =
        button(text, this, [this, deed = std::move(deed)] { deed(Expression(feature_.value())); });
    made->setEnabled(false);
    connect(this, &FeatureField::changed, made, [this, made] { made->setEnabled(feature_.has_value()); });
    layout()->itemAt(0)->layout()->addWidget(made);
    return made;
}

void FeatureField::parse() {
    feature_.reset();
    meaning_->setToolTip({});
    meaning_->setVisible(!input_->text().trimmed().isEmpty());
    try {
        if (phrasebook_ && !meaning_->isHidden()) {
            feature_ = parseFeature(phrasebook_->vocabulary(), input_->text().toStdString());
            // A query is long, and its notation says little that its text does not.
            const QString meaning = qt(phrasebook_->read(*feature_).sentence +
                                       (feature_->query ? "" : ": " + logicNotation(*feature_)));
            // Two lines at most, with room for their ragged ends. More would crush the views around it.
            meaning_->setText(fontMetrics().elidedText(meaning, Qt::ElideRight, width() * 7 / 4));
            meaning_->setToolTip(meaning);
        }
    } catch (const InputError& error) {
        meaning_->setText("✗ Column " + QString::number(error.place().column) + ": " + qt(error.message()));
    }
    setStyleProperty(meaning_, "role", feature_ ? "muted" : "bad");
    Q_EMIT changed();
}

QString FeatureField::wordBeforeCursor() const {
    static const QRegularExpression word(R"([?]?[\w-]*$)");
    return word.match(input_->text().left(input_->cursorPosition())).captured();
}

QStringList FeatureField::knownNames() const {
    const bool isQuery = input_->text().trimmed().startsWith('(');
    QStringList names;
    for (const auto& symbol : phrasebook_->vocabulary().symbols()) {
        names.append(qt(isQuery ? symbol.sourceName : symbol.name));
    }
    if (isQuery) {
        std::ranges::copy(namesOf(FeatureQuery::Kind()), std::back_inserter(names));
        names += {"and", "or", "not", "imply", "forall", "goal", "route"};
        std::ranges::transform(phrasebook_->vocabulary().domain()->actions, std::back_inserter(names),
                               [](const ActionSchema& action) { return qt(action.name); });
        static const QRegularExpression variable("[?][\\w-]+");
        for (auto matches = variable.globalMatch(
                 input_->text().left(input_->cursorPosition() - wordBeforeCursor().size()));
             matches.hasNext();) {
            names.append(matches.next().captured());
        }
    } else {
        std::ranges::transform(writtenConstructors(), std::back_inserter(names),
                               [](Constructor each) { return qt(signatureOf(each).name); });
    }
    names.removeDuplicates();
    return names;
}

void FeatureField::offerCompletions() {
    names_->setStringList(phrasebook_ ? knownNames() : QStringList());
    const QString word = wordBeforeCursor();
    completer_->setCompletionPrefix(word);
    if (word.isEmpty() || completer_->completionCount() == 0 || names_->stringList().contains(word)) {
        completer_->popup()->hide();
    } else {
        completer_->complete();
    }
}

void FeatureField::complete(const QString& name) {
    input_->insert(name.mid(wordBeforeCursor().size()));
}

} // namespace genex::ui
