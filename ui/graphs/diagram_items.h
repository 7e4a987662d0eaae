#pragma once

#include "core/diagrams/layout.h"

#include <QFont>
#include <QGraphicsItem>

namespace genex::ui {

QFont diagramFont(bool isBold);

/// A node or an edge of a diagram, which can be hovered, lit and faded.
class DiagramItem : public QGraphicsItem {
public:
    DiagramItem(std::size_t index, const std::string& tip);

    std::size_t index() const { return index_; }
    void setLit(bool isLit);

protected:
    QPen outline(Tone tone, const QStyleOptionGraphicsItem& option) const;
    bool isLit() const { return isLit_; }

private:
    std::size_t index_;
    bool isLit_ = false;
};

class NodeItem : public DiagramItem {
public:
    NodeItem(std::size_t index, Diagram::Node node, const Layout::Box& box);

    QRectF boundingRect() const override { return box_.adjusted(-2, -2, 2, 2); }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    Diagram::Node node_;
    QRectF box_;
};

class EdgeItem : public DiagramItem {
public:
    EdgeItem(std::size_t index, Diagram::Edge edge, const Layout::Route& route);

    QRectF boundingRect() const override { return bounds_; }
    QPainterPath shape() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    Diagram::Edge edge_;
    QPainterPath curve_;
    QPainterPath heads_;
    QRectF label_;
    QRectF bounds_;
};

} // namespace genex::ui
