#pragma once

#include "core/practice/customs.h"

namespace genex {

/// The objects, with all that their copies cannot do without: a crate brings its pallet, and a store its
/// rover.
std::set<ObjectId> withTheirNeeds(const Draft& draft, const Customs& customs, Daring daring,
                                  std::set<ObjectId> objects);

/// Gives each object a twin with the same facts and goals, as far as the invariants allow. A copied map is
/// joined to the old one, and a copied track prolongs it. Returns false, and changes nothing, if a twin would
/// be nowhere.
bool copyObjects(Draft& draft, const Customs& customs, const std::set<ObjectId>& objects, Random& random);

} // namespace genex
