#pragma once

#include <QComboBox>
#include <QSlider>
#include <QTimer>
#include <QToolButton>
#include <optional>

namespace genex::ui {

/// The buttons, the scrubber and the speed of a film. It only asks for places, and is told where the film is.
class FilmControls : public QWidget {
    Q_OBJECT
public:
    FilmControls();

    /// Without a problem, the length is nothing.
    void showPlace(std::size_t place, std::optional<std::size_t> length, bool canStep);
    /// Unless the user has chosen a speed: slow enough to follow in a small problem, and brisk in a large
    /// one.
    void suggestSpeed(std::size_t objects);
    void setPlaying(bool plays);
    bool isPlaying() const { return pace_.isActive(); }
    /// How long a move should take to glide. Nothing, at speeds where each is a single frame.
    std::chrono::milliseconds glide() const;

Q_SIGNALS:
    void placeWanted(std::size_t place);
    void stepWanted();
    void endWanted();
    void paused();

private:
    std::chrono::milliseconds period() const;

    QToolButton* first_;
    QToolButton* back_;
    QToolButton* step_;
    QToolButton* play_;
    QToolButton* last_;
    QSlider* scrubber_;
    QComboBox* speed_;
    bool isSpeedChosen_ = false;
    QTimer pace_;
};

} // namespace genex::ui
