#include "ui/setup/options_form.h"

#include "core/learning/attempt/learner.h"
#include "core/support/text/quantities.h"
#include "ui/model/job.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {
namespace {

const std::array<LearningOptions, 2>& presets() {
    static const std::array<LearningOptions, 2> all{LearningOptions{},
                                                    LearningOptions{.strategy = Strategy::Paper}};
    return all;
}

/// An optional choice has "default" in front.
template <NamedEnum Enum>
QStringList choicesOf(bool isOptional) {
    QStringList names = isOptional ? QStringList{"default"} : QStringList();
    std::ranges::copy(namesOf(Enum{}), std::back_inserter(names));
    return names;
}

template <NamedEnum Enum>
std::optional<Enum> chosenIn(const QComboBox* box) {
    return valueNamed<Enum>(box->currentText().toStdString());
}

QString remarksOnStrategies() {
    QStringList remarks;
    std::ranges::transform(strategies, std::back_inserter(remarks), &StrategyEntry::remark);
    remarks.removeAll("");
    return remarks.join(' ');
}

std::optional<int> numberIn(const QSpinBox* box) {
    return box->value() == box->minimum() ? std::nullopt : std::optional(box->value());
}

QString joinedTexts(const std::vector<Expression>& features) {
    QStringList texts;
    std::ranges::transform(features, std::back_inserter(texts),
                           [](const Expression& feature) { return qt(feature.text()); });
    return texts.join("; ");
}

std::vector<Expression> featuresIn(const QLineEdit* field, const Vocabulary& vocabulary) {
    return parseFeatureList(
        vocabulary, {field->accessibleName().toStdString(), field->text().replace(';', '\n').toStdString()});
}

} // namespace

OptionsForm::OptionsForm()
    : rows_(column({}, spacing::tight)),
      preset_(comboBox("Preset", {"Best results", "The paper's method", "Custom"}, this,
                       [this] {
                           if (preset_->currentIndex() < std::ssize(presets())) {
                               showPlainOptions(presets().at(preset_->currentIndex()));
                           }
                       })),
      strategy_(comboBox("Strategy", choicesOf<Strategy>(false), this, [this] { showPreset(); })),
      queries_(comboBox("Queries", {"allowed", "none"}, this, [this] { showPreset(); })),
      practice_(comboBox("Practice", {"made", "none"}, this, [this] { showPreset(); })),
      grammar_(comboBox("Grammar", choicesOf<Grammar>(true), this, [this] { showPreset(); })),
      planner_(comboBox("Planner", choicesOf<PlannerKind>(true), this, [this] { showPreset(); })),
      simplification_(
          comboBox("Simplify", choicesOf<Simplification>(false), this, [this] { showPreset(); })) {
    setLayout(rows_);
    rows_->setSpacing(2);
    complexity_->setRange(0, maxComplexityBound);
    depth_->setRange(-1, maxComplexityBound);
    seed_->setRange(0, std::numeric_limits<int>::max());
    for (QSpinBox* box : {complexity_, depth_}) {
        box->setSpecialValueText("default");
        connect(box, &QSpinBox::valueChanged, this, &OptionsForm::showPreset);
    }
    time_->setPlaceholderText("none");
    memory_->setText(QString::number(std::max<std::size_t>(Job::defaultMemoryLimit() >> 30, 1)) + "G");
    added_->setPlaceholderText("none");
    banned_->setPlaceholderText("none");
    addOption("Preset", preset_,
              "The paper's method is the one to step through. Best results solves more domains.");
    addOption("Strategy", strategy_, remarksOnStrategies());
    addOption("Queries", queries_, "Features in PDDL's notation. DLPlan cannot read a policy that has one.");
    addOption("Practice", practice_,
              "New problems, made from yours. auto learns from them, and they give the forecast.");
    addOption("Grammar", grammar_,
              "rich adds predicates of three or more arguments, relations among three objects, and maps.");
    addOption("Complexity", complexity_,
              "The most constructors in a feature. The paper uses 15, and layers start at 11.");
    addOption("Depth", depth_, "The deepest nesting in a feature, by default 5.");
    addOption("Planner", planner_,
              "It finds the example plans. optimal is slower, and its plans are often easier to learn.");
    addOption("Simplify", simplification_, "How far GenEx's rules are loosened.");
    addOption("Seed", seed_, "It breaks ties. One seed gives one result.");
    addOption("Time limit", time_, "Such as 90s or 5m.");
    addOption("Memory limit", memory_, "For the whole program, such as 500M or 4G.");
    addOption("Added", added_, "Features of your own, in DLPlan's text or as queries, with ; between them.");
    addOption("Banned", banned_, "Features to leave out of the pool.");
    rows_->addStretch();
    setOptions({});
}

void OptionsForm::addOption(const QString& name, QWidget* control, const QString& sentence) {
    named(control, name)->setAccessibleDescription(sentence);
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    rows_->addLayout(row({{label(name, "title"), 2}, {control, 3}}));
    rows_->addWidget(wrappedLabel(sentence, "muted"));
    rows_->addSpacing(spacing::normal);
}

void OptionsForm::showPlainOptions(const LearningOptions& options) {
    strategy_->setCurrentText(qt(nameOf(options.strategy)));
    queries_->setCurrentIndex(options.isForDlplan ? 1 : 0);
    practice_->setCurrentIndex(options.withoutPractice ? 1 : 0);
    grammar_->setCurrentText(options.grammar ? qt(nameOf(*options.grammar)) : "default");
    planner_->setCurrentText(options.planner ? qt(nameOf(*options.planner)) : "default");
    simplification_->setCurrentText(qt(nameOf(options.simplification)));
    complexity_->setValue(options.complexity.value_or(complexity_->minimum()));
    depth_->setValue(options.depth.value_or(depth_->minimum()));
    showPreset();
}

void OptionsForm::setOptions(const LearningOptions& options) {
    hidden_ = options;
    showPlainOptions(options);
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(options.seed, seed_->maximum())));
    added_->setText(joinedTexts(options.addedFeatures));
    banned_->setText(joinedTexts(options.bannedFeatures));
}

LearningOptions OptionsForm::plainOptions() const {
    return {.strategy = chosenIn<Strategy>(strategy_).value(),
            .grammar = chosenIn<Grammar>(grammar_),
            .complexity = numberIn(complexity_),
            .depth = numberIn(depth_),
            .planner = chosenIn<PlannerKind>(planner_),
            .simplification = chosenIn<Simplification>(simplification_).value(),
            .isForDlplan = queries_->currentIndex() == 1,
            .withoutPractice = practice_->currentIndex() == 1};
}

void OptionsForm::showPreset() {
    for (QWidget* ofPool :
         std::initializer_list<QWidget*>{grammar_, complexity_, depth_, simplification_, added_, banned_}) {
        ofPool->setEnabled(hasPool(plainOptions().strategy));
    }
    practice_->setEnabled(!keepsToThePaper(plainOptions().strategy));
    preset_->setCurrentIndex(
        static_cast<int>(std::ranges::find(presets(), plainOptions()) - presets().begin()));
}

LearningOptions OptionsForm::options(const Vocabulary& vocabulary) const {
    LearningOptions options = plainOptions();
    options.seed = seed_->value() == seed_->maximum() ? std::max<std::uint64_t>(hidden_.seed, seed_->value())
                                                      : seed_->value();
    options.maxFeatures = hidden_.maxFeatures;
    options.plannerStates = hidden_.plannerStates;
    options.verificationStates = hidden_.verificationStates;
    options.addedFeatures = featuresIn(added_, vocabulary);
    options.bannedFeatures = featuresIn(banned_, vocabulary);
    if (const auto conflict = conflictIn(options)) {
        throw InputError("Queries", "they are set to none, but " + *conflict);
    }
    return options;
}

Limits OptionsForm::limits() const {
    const auto time = time_->text().trimmed().toStdString();
    const auto memory = memory_->text().trimmed().toStdString();
    const Limits limits{parseSeconds(time), parseBytes(memory)};
    if (!time.empty() && !limits.seconds) {
        throw InputError("Time limit", "'" + time + "' is not like 90s, 5m or 1h");
    }
    if (!memory.empty() && !limits.memoryBytes) {
        throw InputError("Memory limit", "'" + memory + "' is not like 500M or 4G");
    }
    return limits;
}

} // namespace genex::ui
