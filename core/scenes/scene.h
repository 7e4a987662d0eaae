#pragma once

// A scene shows a state as the world that it describes: towers, a grid, a lift, rooms with things in them. It
// is plain data, which the window paints and scene_svg.h writes.
//
// A Stage (stage.h) makes the scenes of one problem from the domain's analysis. Its cast says what each
// object is, and its floor plan gives the places their spots for good. For a state, the arrangement says what
// is in what, and lists each atom that this does not tell. Figures turn that into sprites.
//
// Names are only ever labels: no size and no position depends on one.

#include "core/diagrams/geometry.h"
#include "core/planning/atom.h"

#include <memory>
#include <variant>

namespace genex {

/// What a colour means. `colourOf` gives it for either theme.
struct Paint {
    enum class Ink : std::uint8_t {
        None,
        Text,
        Muted,
        Surface,
        Room,
        Area,
        Edge,
        Wall,
        Shade,
        Goal,
        GoalWash,
        Lit,
        Moved,
        Bad,
        Hue,
        Wash
    };

    Ink ink = Ink::None;
    std::uint8_t hue = 0; ///< For the last two, which tell kinds and predicates apart.

    bool operator==(const Paint&) const = default;
};

using Ink = Paint::Ink;
inline constexpr std::size_t hueCount = 8;

/// As 0xRRGGBB.
std::uint32_t colourOf(Paint paint, bool onDark = false);

struct Pen {
    Paint paint;
    double width = 1;
    bool isDashed = false;

    bool operator==(const Pen&) const = default;
};

/// A rectangle, rounded up to a disc.
struct Plate {
    Rect box;
    Paint fill;
    Pen pen;
    double radius = 0;

    bool operator==(const Plate&) const = default;
};

struct Trace {
    std::vector<Point> points;
    Pen pen;
    Paint fill;
    bool isClosed = false;

    bool operator==(const Trace&) const = default;
};

/// From the middle of a line of text to its baseline, as a share of its size.
inline constexpr double baselineDrop = 0.35;

struct Lettering {
    enum class Anchor { Middle, Start };

    std::string text;
    Point at; ///< At half the height of the letters.
    double size = 12;
    Paint paint{Ink::Text};
    Anchor anchor = Anchor::Middle;
    bool isBold = false;
    double squeeze = 1; ///< Shrinks a long text's letters, on the same baseline.

    bool operator==(const Lettering&) const = default;
};

using Mark = std::variant<Plate, Trace, Lettering>;

/// An object by its own number, or after those an agent, an area or a table's cell.
using PieceId = std::uint32_t;
inline constexpr PieceId noPiece = ~PieceId{0};

/// Marks that move as one. A sprite of the same key in another scene is the same thing at another time.
struct Sprite {
    /// In the order of painting.
    enum class Layer : std::uint8_t {
        Backdrop,
        Dressing,
        Wire,
        Ghost,
        Wish,
        Path,
        Thing,
        Halo,
        Change,
        Caption
    };
    struct Key {
        Layer layer = Layer::Backdrop;
        PieceId piece = noPiece;
        std::uint32_t part = 0;

        auto operator<=>(const Key&) const = default;
    };

    Key key;
    Rect extent; ///< Like the marks, from `at` and before scaling. Badges and pens may overhang it a little.
    std::vector<Mark> marks;
    Point at;
    double scale = 1;
    int depth = 0; ///< Within its layer, a load is painted after its carrier.

    Rect bounds() const { return {at + extent.corner * scale, extent.size * scale}; }
    bool isBehind(const Sprite& other) const {
        return std::pair(key.layer, depth) < std::pair(other.key.layer, other.depth);
    }
    bool operator==(const Sprite&) const = default;
};

/// One state as a picture.
struct Scene {
    Point size;
    std::shared_ptr<const std::vector<Sprite>> backdrop; ///< The same for all states of a problem.
    std::vector<Sprite> sprites;                         ///< In the order of painting.
    bool hasTowers = false;                              ///< Then things are lifted on their way.

    // By piece.
    std::vector<Rect> bounds; ///< Empty for one that is not in the picture.
    std::vector<PieceId> homes;

    std::vector<std::pair<Atom, PieceId>>
        noted;                     ///< True atoms that are written or painted on a piece. Sorted.
    std::vector<Atom> listed;      ///< True, and not in the picture.
    std::vector<Atom> denied;      ///< False, though the picture suggests them.
    std::vector<Atom> listedGoals; ///< Not met, and not in the picture.

    /// Adds a sprite at its place in the order.
    void add(Sprite sprite);
    /// Whether the piece is the other, or in it, or on it.
    bool isWithin(PieceId piece, PieceId other) const;
    /// The innermost piece at the point, or noPiece. It passes over one piece with all that is within it.
    PieceId pieceAt(Point point, PieceId ignored = noPiece) const;
};

/// One line of a picture's key.
struct KeyEntry {
    static constexpr Point swatchSize{18, 12};

    std::vector<Mark> swatch;
    std::string text;
    bool isLong = false; ///< It has several names.
};

} // namespace genex
