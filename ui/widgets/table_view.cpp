#include "ui/widgets/table_view.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <climits>

namespace genex::ui {
namespace {

/// A style sheet makes views pass over the model's backgrounds, and its colours in the selected row.
class CellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QVariant background = option.state.testFlag(QStyle::State_Selected)
                                        ? colour(Theme::Fill::Selected)
                                        : index.data(Qt::BackgroundRole);
        if (background.isValid()) {
            painter->fillRect(option.rect, background.value<QColor>());
        }
        const QRect inner = option.rect.adjusted(spacing::normal - 2, 0, -2, 0);
        painter->setPen(index.data(Qt::ForegroundRole).value<QColor>());
        const QString text = index.data().toString();
        if (static_cast<const TableView*>(parent())->wraps(index.column())) {
            painter->drawText(inner, Qt::AlignVCenter | Qt::TextWordWrap, text);
        } else {
            painter->drawText(inner, Qt::AlignVCenter,
                              option.fontMetrics.elidedText(text, option.textElideMode, inner.width()));
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), colour(Tone::Accent));
        }
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {option.fontMetrics.horizontalAdvance(index.data().toString()) + spacing::wide,
                option.fontMetrics.height()};
    }
};

} // namespace

void TableModel::reset(QStringList header, std::size_t rows, CellAt cellAt) {
    beginResetModel();
    header_ = std::move(header);
    rows_ = static_cast<int>(rows);
    cellAt_ = std::move(cellAt);
    lastCell_.reset();
    endResetModel();
}

const Cell& TableModel::cellOf(const QModelIndex& index) const {
    if (!lastCell_ || lastCell_->first != index) {
        lastCell_.emplace(index, index.isValid() ? cellAt_(index.row(), index.column()) : Cell());
    }
    return lastCell_->second;
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Cell& cell = cellOf(index);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return cell.text;
    case Qt::ForegroundRole: return colour(cell.tone);
    case Qt::BackgroundRole:
        return cell.isLit ? tint(cell.tone == Tone::Bad ? Tone::Bad : Tone::Accent, 0.09) : QVariant();
    case Qt::ToolTipRole: return tooltip((cell.tip.isEmpty() ? cell.text : cell.tip).toStdString());
    default: return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= header_.size()) {
        return {};
    }
    if (role == Qt::ToolTipRole) {
        return tooltip(header_[section].toStdString());
    }
    return role == Qt::DisplayRole ? header_[section] : QVariant();
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.isValid() && cellOf(index).isEditable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (index.isValid() && role == Qt::EditRole && value.toString() != cellOf(index).text) {
        Q_EMIT edited(index.row(), index.column(), value.toString());
    }
    // Whoever owns the data resets the model if the edit is taken.
    return false;
}

TableView::TableView(const QString& name, QString placeholder) : placeholder_(std::move(placeholder)) {
    setAccessibleName(name);
    setModel(model_);
    setItemDelegate(new CellDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setMinimumSize(40, 40);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setResizeContentsPrecision(40);
    horizontalHeader()->setMinimumSectionSize(24);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TableView::fitRows);
}

void TableView::wrapHeader() {
    horizontalHeader()->setTextElideMode(Qt::ElideNone);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignBottom |
                                            Qt::Alignment(Qt::TextWordWrap));
}

void TableView::display(QStringList header, std::size_t rows, TableModel::CellAt cellAt) {
    const QScopedValueRollback quiet(isQuiet_, true);
    const auto [row, column] = std::pair(currentIndex().row(), currentIndex().column());
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + spacing::normal);
    model_->reset(rows == 0 ? QStringList() : std::move(header), rows, std::move(cellAt));
    fitColumns();
    setCurrentIndex(model_->index(row, column));
    updateGeometries();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

void TableView::display(QStringList header, std::vector<std::vector<Cell>> rows) {
    const std::size_t count = rows.size();
    display(std::move(header), count,
            [rows = std::move(rows)](std::size_t row, std::size_t column) { return rows[row].at(column); });
}

void TableView::clear(const QString& placeholder) {
    placeholder_ = placeholder;
    display({}, {});
    viewport()->update();
}

void TableView::fitColumns() {
    struct Widths {
        int header;
        int content;

        int within(int most) const { return std::min(std::max(header, content), most); }
    };
    std::vector<Widths> columns;
    columns.reserve(model_->columnCount());
    for (int column = 0; column < model_->columnCount(); ++column) {
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        const int mostContent = wrapped_.empty() || wraps(column) ? INT_MAX : fontMetrics().height() * 5;
        columns.push_back({fontMetrics().horizontalAdvance(title) + spacing::wide,
                           std::min(sizeHintForColumn(column), mostContent)});
    }
    // The widest columns give way first, down to a width that can still be read.
    const auto totalWith = [&](int most) {
        return std::accumulate(columns.begin(), columns.end(), 0,
                               [&](int sum, const Widths& widths) { return sum + widths.within(most); });
    };
    int most = viewport()->width();
    while (most > fontMetrics().height() * 8 && totalWith(most) > viewport()->width()) {
        most -= spacing::tight;
    }
    for (int column = 0; column < model_->columnCount(); ++column) {
        setColumnWidth(column, columns[column].within(most));
    }
    fitRows();
}

int TableView::heightOf(const QString& text, int column) const {
    const QRect room(0, 0, columnWidth(column) - spacing::normal, 0);
    return fontMetrics().boundingRect(room, Qt::TextWordWrap, text).height() + spacing::normal;
}

void TableView::fitRows() {
    if (horizontalHeader()->textElideMode() == Qt::ElideNone) {
        int height = 0;
        for (int column = 0; column < model_->columnCount(); ++column) {
            height = std::max(
                height,
                heightOf(model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(), column));
        }
        horizontalHeader()->setMinimumHeight(height);
    }
    // Only those in sight, since there may be any number.
    const int first = std::max(rowAt(0), 0);
    const int end = std::min(model_->rowCount(), first + viewport()->height() / fontMetrics().height() + 2);
    for (int row = first; row < end && !wrapped_.empty(); ++row) {
        int height = 0;
        for (const int column : wrapped_) {
            height = std::max(height, heightOf(model_->index(row, column).data().toString(), column));
        }
        setRowHeight(row, height);
    }
}

std::optional<std::size_t> TableView::currentRow() const {
    return currentIndex().isValid() ? std::optional<std::size_t>(currentIndex().row()) : std::nullopt;
}

void TableView::setCurrentRow(std::optional<std::size_t> row) {
    const QScopedValueRollback quiet(isQuiet_, true);
    if (row != currentRow()) {
        setCurrentIndex(row ? model_->index(static_cast<int>(*row), 0) : QModelIndex());
    }
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!isQuiet_ && current.isValid()) {
        Q_EMIT rowChosen(current.row());
    }
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        paintPlaceholder(viewport(), placeholder_);
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace genex::ui
