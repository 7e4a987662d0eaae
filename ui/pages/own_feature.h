#pragma once

#include "ui/model/session.h"
#include "ui/widgets/feature_field.h"

namespace genex::ui {

/// A feature field whose buttons learn again, with the feature added or banned.
FeatureField* makeOwnFeatureField(Session& session, const QString& name);

} // namespace genex::ui
