#include "ui/widgets/questions.h"

#include <QMessageBox>

namespace genex::ui {

bool askBeforeLosing(QWidget* window, const QString& what, Callback<bool()> save) {
    QMessageBox question(QMessageBox::Question, "Unsaved Work", what,
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace genex::ui
