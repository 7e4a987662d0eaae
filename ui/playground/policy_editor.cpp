#include "ui/playground/policy_editor.h"

#include "core/features/wording.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include <QHeaderView>

namespace genex::ui {
namespace {

/// As the box of conditions lists them.
constexpr std::array conditionSigns{Sign::Any, Sign::Zero, Sign::Positive};

using NamedEffects = std::vector<std::pair<QString, Clause>>;

NamedEffects effectsFor(const Feature& feature) {
    if (feature.expression.isBoolean()) {
        return {{"stays equal", {.change = Change::Same}},
                {"becomes true", {.after = Sign::Positive}},
                {"becomes false", {.after = Sign::Zero}},
                {"? any change", {}}};
    }
    return {{"stays equal", {.change = Change::Same}},    {"↑ rises", {.change = Change::Up}},
            {"↓ falls", {.change = Change::Down}},        {"? any change", {}},
            {"↑ or stays", {.change = Change::UpOrSame}}, {"↓ or stays", {.change = Change::DownOrSame}},
            {"becomes > 0", {.after = Sign::Positive}},   {"becomes 0", {.after = Sign::Zero}}};
}

/// The feature's name heads the column, so a cell leaves it out.
Cell clauseCell(const Feature& feature, const Clause& clause) {
    const Clause written = asWritten(feature, clause);
    const bool isBoolean = feature.expression.isBoolean();
    const auto signText = [&](Sign sign) -> QString {
        return sign == Sign::Any    ? ""
               : sign == Sign::Zero ? (isBoolean ? "false" : "=0")
                                    : (isBoolean ? "true" : ">0");
    };
    const QString change = written.change == Change::Any && written.after != Sign::Any ? ""
                           : written.change == Change::Same                            ? "stays"
                                                            : changeMark(written.change);
    const QString effect = (change + " " + signText(written.after)).trimmed();
    const bool rises = written.change == Change::Up || written.after == Sign::Positive;
    const bool falls = written.change == Change::Down || written.after == Sign::Zero;
    // A sign with no arrow before it would read as a condition.
    const bool needsArrow = written.before != Sign::Any || written.after != Sign::Any;
    return {needsArrow ? (signText(written.before) + " ↦ " + effect).trimmed() : effect,
            rises                                       ? Tone::Up
            : falls                                     ? Tone::Down
            : written == Clause{.change = Change::Same} ? Tone::Muted
                                                        : Tone::Plain};
}

} // namespace

PolicyEditor::PolicyEditor(Session& session)
    : RunView(session),
      features_(new TableView("Policy features", "Type a feature below to begin a policy.")),
      field_(new FeatureField("New feature")),
      rules_(new TableView("Policy rules", "Add a rule, then click its cells to say what it demands.")),
      condition_(comboBox("Condition", {}, this, [this] { applyClause(); })),
      effect_(comboBox("Effect", {}, this, [this] { applyClause(); })),
      addRule_(button("Add rule", this,
                      [this] {
                          draft().addRule();
                          rules_->setCurrentIndex(rules_->model()->index(rules_->model()->rowCount() - 1, 1));
                      })),
      removeRule_(button("Remove rule", this, [this] { draft().removeRule(rules_->currentRow().value()); })),
      removeFeature_(
          button("Remove", this, [this] { draft().removeFeature(features_->currentRow().value()); })) {
    features_->wrapColumns({0, 1});
    rules_->wrapHeader();
    rules_->setSelectionBehavior(QAbstractItemView::SelectItems);
    addFeature_ = field_->addDeed("Add", [this](const Expression& feature) { takeFeature(feature); });
    connect(field_, &FeatureField::changed, this,
            [this] { setEdited(field_->isEmpty() ? std::nullopt : edited_); });
    connect(features_, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (index.column() > 0) {
            const Feature feature = draft().policy().features.at(index.row());
            field_->setText(qt(feature.expression.text()));
            setEdited(feature.name);
            field_->setFocus();
        }
    });
    removeFeature_->setAccessibleName("Remove feature");
    QBoxLayout* featureRow = row({{field_, 1}, removeFeature_});
    featureRow->setAlignment(removeFeature_, Qt::AlignTop);
    setLayout(column(
        {splitter(
            "editor", Qt::Vertical,
            {{column({{features_, 1}, featureRow}), 4},
             {column({{rules_, 1}, row({{condition_, 1}, label("↦"), {effect_, 1}, addRule_, removeRule_})}),
              5}})},
        spacing::tight));
    connect(&session, &Session::draftChanged, this, [this] { markRules({}); });
    connect(rules_, &TableView::rowChosen, this, &PolicyEditor::showClause);
    connect(rules_, &QTableView::activated, effect_, [this] { effect_->showPopup(); });
    connect(features_, &TableView::rowChosen, this, [this](std::size_t row) {
        removeFeature_->setEnabled(true);
        open().select(draft().policy().features.at(row));
    });
    connect(&features_->table(), &TableModel::edited, this, &PolicyEditor::renameFeature,
            Qt::QueuedConnection);
}

void PolicyEditor::markRules(std::vector<std::size_t> offending) {
    offending_ = std::move(offending);
    invalidate();
}

void PolicyEditor::refresh() {
    field_->setPhrasebook(open().phrasebook());
    showFeatures();
    showRules();
    showClause();
    addRule_->setEnabled(!draft().policy().features.empty());
    removeFeature_->setEnabled(features_->currentRow().has_value());
    const bool isEarlier = now().built && !now().result && now().built->policy == draft().policy();
    Q_EMIT captionChanged(draft().hasUnsavedEdits() ? "edited"
                          : isEarlier
                              ? qt("of iteration " + std::to_string(now().inner) + "; Alt+End gives the last")
                          : !now().built && run().result() && run().result()->policy == draft().policy()
                              ? "the one that the run ends with"
                              : "");
}

void PolicyEditor::showFeatures() {
    std::vector<std::vector<Cell>> rows;
    for (const auto& [name, expression] : draft().policy().features) {
        rows.push_back(
            {{.text = qt(name), .tip = "Double-click to rename", .isEditable = true},
             {qt(phrasebook().read(expression).sentence), Tone::Plain, false, qt(logicNotation(expression))},
             {.text = qt(expression.text()), .tone = Tone::Muted, .tip = "Double-click to edit"}});
    }
    features_->display({"Feature", "In words", "Text"}, std::move(rows));
}

void PolicyEditor::showRules() {
    const Policy& policy = draft().policy();
    QStringList header{"Rule"};
    std::ranges::transform(policy.features, std::back_inserter(header),
                           [](const Feature& feature) { return qt(feature.name); });
    rules_->display(header, policy.rules.size(),
                    [policy, offending = offending_, phrasebook = open().phrasebook()](std::size_t rule,
                                                                                       std::size_t column) {
                        const bool isMarked = std::ranges::count(offending, rule) > 0;
                        Cell cell = column == 0 ? Cell{qt(ruleName(rule)) + (isMarked ? " ✗" : ""),
                                                       isMarked ? Tone::Bad : Tone::Accent, isMarked}
                                                : clauseCell(policy.features[column - 1],
                                                             policy.rules[rule].clauses[column - 1]);
                        cell.tip = qt(ruleNotation(policy.features, policy.rules[rule]) + "\n" +
                                      ruleReading(*phrasebook, policy, rule));
                        return cell;
                    });
}

std::optional<PolicyEditor::Place> PolicyEditor::currentPlace() const {
    const QModelIndex index = rules_->currentIndex();
    return index.column() > 0 ? std::optional(Place{static_cast<std::size_t>(index.row()),
                                                    static_cast<std::size_t>(index.column() - 1)})
                              : std::nullopt;
}

void PolicyEditor::showClause() {
    const auto place = currentPlace();
    condition_->setEnabled(place.has_value());
    effect_->setEnabled(place.has_value());
    removeRule_->setEnabled(rules_->currentRow().has_value());
    if (!place) {
        setItems(condition_, {"Click a cell"});
        setItems(effect_, {"to edit it"});
        return;
    }
    const Feature& feature = draft().policy().features[place->feature];
    Clause clause = asWritten(feature, draft().policy().rules[place->rule].clauses[place->feature]);
    setItems(condition_, feature.expression.isBoolean() ? QStringList{"always", "if false", "if true"}
                                                        : QStringList{"always", "if = 0", "if > 0"});
    condition_->setCurrentIndex(static_cast<int>(
        std::ranges::find(conditionSigns, std::exchange(clause.before, Sign::Any)) - conditionSigns.begin()));
    NamedEffects choices = effectsFor(feature);
    if (std::ranges::count(choices, clause, &NamedEffects::value_type::second) == 0) {
        choices.emplace_back(clauseCell(feature, clause).text, clause);
    }
    QStringList names;
    effects_.clear();
    for (const auto& [name, effect] : choices) {
        names.append(name);
        effects_.push_back(effect);
    }
    setItems(effect_, names);
    effect_->setCurrentIndex(static_cast<int>(std::ranges::find(effects_, clause) - effects_.begin()));
}

void PolicyEditor::applyClause() {
    Clause clause = effects_.at(effect_->currentIndex());
    clause.before = conditionSigns.at(condition_->currentIndex());
    const auto [rule, feature] = currentPlace().value();
    draft().setClause(rule, feature, clause);
}

void PolicyEditor::setEdited(std::optional<std::string> name) {
    edited_ = std::move(name);
    addFeature_->setText(edited_ ? "Replace" : "Add");
    addFeature_->setAccessibleName(addFeature_->text());
    addFeature_->setToolTip(
        edited_ ? tooltip("In place of " + *edited_ + ". Empty the field to leave that as it is.")
                : QString());
}

void PolicyEditor::takeFeature(const Expression& expression) {
    const auto& features = draft().policy().features;
    if (const auto old = std::ranges::find(features, edited_, &Feature::name); old != features.end()) {
        draft().setFeature(old - features.begin(), {old->name, expression});
    } else {
        draft().addFeature(expression, phrasebook().read(expression).name);
    }
    field_->setText({});
}

void PolicyEditor::renameFeature(std::size_t row, std::size_t /*column*/, const QString& text) {
    reportingErrors(session(), [&] {
        draft().setFeature(row, {text.trimmed().toStdString(), draft().policy().features.at(row).expression});
    });
}

} // namespace genex::ui
