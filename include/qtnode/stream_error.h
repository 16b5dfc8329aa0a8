#pragma once

#include <qtnode/error.h>

#include <QtCore/QList>

namespace qtnode {

/// The error of a stream that has failed after some items. It keeps them, since a QFuture drops its
/// results when it fails.
///
/// Give one to `QPromise::setException`, and a script's `for await` gets every item before the
/// error.
template <typename T>
class StreamError : public Error
{
public:
    /// `results` are all the items of the stream, from its first.
    StreamError(const Error &error, QList<T> results) : Error(error), m_results(std::move(results))
    {
    }

    /// The items that came before the error.
    QList<T> results() const { return m_results; }

    /// Throws a copy.
    void raise() const override { throw *this; }
    /// Makes a copy, for QFuture.
    StreamError *clone() const override { return new StreamError(*this); }

private:
    QList<T> m_results;
};

} // namespace qtnode
