#include "ui/pages/own_feature.h"

#include "ui/theme/markup.h"

namespace genex::ui {

FeatureField* makeOwnFeatureField(Session& session, const QString& name) {
    auto* field = new FeatureField(name);
    for (const bool adds : {true, false}) {
        field->addDeed(adds ? "Add and learn" : "Ban and learn", [&session, adds](const Expression& feature) {
            LearningOptions options = session.current()->run().options;
            std::erase(options.addedFeatures, feature);
            std::erase(options.bannedFeatures, feature);
            (adds ? options.addedFeatures : options.bannedFeatures).push_back(feature);
            // The feature is for a pool, and one who adds a query wants it used.
            options.strategy = hasPool(options.strategy) ? options.strategy : Strategy::Auto;
            options.isForDlplan = options.isForDlplan && !hasQueries(options.addedFeatures);
            session.learnAgain(options, (adds ? "with " : "without ") +
                                            qt(session.current()->phrasebook()->read(feature).name));
        });
    }
    return field;
}

} // namespace genex::ui
