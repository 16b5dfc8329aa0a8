#pragma once

#include <qtnode/qtnode.h>

#include <QtTest/QTest>

/// What a package's README shows first, done from C++. Each package's folder defines it.
///
/// `place` is a folder, or the address of a server, that the test has set up.
QString use(const QString &place);

/// The result of a future, once the event loop has delivered it.
template <typename T>
T awaited(QFuture<T> future)
{
    if (!QTest::qWaitFor([&] { return future.isFinished(); }, 20000))
        throw qtnode::Error(QStringLiteral("a future never finished"));
    future.waitForFinished();
    if constexpr (!std::is_void_v<T>)
        return future.result();
}
