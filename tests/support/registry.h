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
    QVERIFY2(genex::test::asQt(text).contains(genex::test::asQt(part)), qPrintable(genex::test::asQt(text)))
