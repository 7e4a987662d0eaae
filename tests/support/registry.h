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
        QVERIFY2(seenText.contains(genex::test::asQt(part)), qPrintable(seenText));                          \
    } while (false)
