#pragma once

#include "core/diagrams/diagram.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace genex::ui {

struct Cell {
    QString text;
    Tone tone = Tone::Plain;
    bool isLit = false;
    QString tip; ///< Plain text. Without one, the tooltip is the cell's text.
    bool isEditable = false;
};

/// A table whose cells are made only when they are looked at, so it can have any number of rows.
class TableModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using CellAt = std::function<Cell(std::size_t row, std::size_t column)>;
    using QAbstractTableModel::QAbstractTableModel;

    /// `cellAt` must own what it reads.
    void reset(QStringList header, std::size_t rows, CellAt cellAt);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(header_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void edited(std::size_t row, std::size_t column, const QString& text);

private:
    const Cell& cellOf(const QModelIndex& index) const;

    QStringList header_;
    int rows_ = 0;
    CellAt cellAt_;
    mutable std::optional<std::pair<QModelIndex, Cell>>
        lastCell_; ///< A view asks for each of its roles in turn.
};

class TableView : public QTableView {
    Q_OBJECT
public:
    TableView(const QString& name, QString placeholder);

    TableModel& table() { return *model_; }
    /// Keeps the scroll position and the current cell, as far as they are still there.
    void display(QStringList header, std::size_t rows, TableModel::CellAt cellAt);
    void display(QStringList header, std::vector<std::vector<Cell>> rows);
    void clear(const QString& placeholder);

    /// Their cells are never cut short: they get the room first, and then more lines.
    void wrapColumns(std::vector<int> columns) { wrapped_ = std::move(columns); }
    bool wraps(int column) const { return std::ranges::count(wrapped_, column) > 0; }
    /// Likewise the headings.
    void wrapHeader();

    std::optional<std::size_t> currentRow() const;
    /// Without a signal.
    void setCurrentRow(std::optional<std::size_t> row);

Q_SIGNALS:
    /// By the user.
    void rowChosen(std::size_t row);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    void fitRows();
    int heightOf(const QString& text, int column) const;

    TableModel* model_ = new TableModel(this);
    QString placeholder_;
    bool isQuiet_ = false;
    std::vector<int> wrapped_;
};

} // namespace genex::ui
