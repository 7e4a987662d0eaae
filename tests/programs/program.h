#pragma once

#include "tests/support/fixtures.h"

#include <QProcess>
#include <nlohmann/json.hpp>

namespace genex::test {

inline constexpr auto genexProgram = GENEX_BUILD_DIR "/bin/genex";

struct Ended {
    int code = -1;
    QString output;
    QString errors;

    nlohmann::json json() const { return nlohmann::json::parse(output.toStdString()); }
};

inline Ended endOf(QProcess& process) {
    process.waitForFinished(-1);
    return {process.error() == QProcess::UnknownError ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

inline Ended runProgram(const QString& program, const QStringList& arguments, const QString& folder = {}) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    return endOf(process);
}

} // namespace genex::test
