#pragma once

#include <QTest>

namespace genex::test {

/// The test is run by the name of its file.
bool registerTest(const char* file, QObject* (*make)()) noexcept;

} // namespace genex::test

#define GENEX_TEST(Class)                                                                                    \
    [[maybe_unused]] const bool is##Class##Registered =                                                      \
        genex::test::registerTest(__FILE__, []() -> QObject* { return new (Class); });

#define VERIFY_HAS(text, part)                                                                               \
    do {                                                                                                     \
        const QString seenText = genex::test::asQt(text);                                                    \
        const QString soughtText = genex::test::asQt(part);                                                  \
        QVERIFY2(!soughtText.isEmpty(), "every text holds the empty one");                                   \
        QVERIFY2(seenText.contains(soughtText), qPrintable(seenText));                                       \
    } while (false)
