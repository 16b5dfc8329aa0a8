#include <qtnode/error.h>

#include <QtCore/QDebug>

namespace qtnode {

struct Error::Data
{
    QString name;
    QString message;
    QString stack;
    QString code;
    std::optional<Error> cause;
    QByteArray summary;
};

Error::Error(const QString &message) : Error(QStringLiteral("Error"), message) {}

Error::Error(const QString &name, const QString &message, const QString &stack, const QString &code,
             const std::optional<Error> &cause)
    : d(std::make_shared<Data>(
          Data{name, message, stack, code, cause, name.toUtf8() + ": " + message.toUtf8()}))
{
}

QString Error::name() const
{
    return d->name;
}

QString Error::message() const
{
    return d->message;
}

QString Error::stack() const
{
    return d->stack;
}

QString Error::code() const
{
    return d->code;
}

std::optional<Error> Error::cause() const
{
    return d->cause;
}

const char *Error::what() const noexcept
{
    return d->summary.constData();
}

void Error::raise() const
{
    throw *this;
}

Error *Error::clone() const
{
    return new Error(*this);
}

QDebug operator<<(QDebug debug, const Error &error)
{
    const QDebugStateSaver saver(debug);
    debug.noquote().nospace();
    // A stack normally repeats the name and the message.
    if (error.stack().isEmpty() || !error.stack().contains(error.message()))
        debug << QString::fromUtf8(error.what()) << (error.stack().isEmpty() ? "" : "\n");
    debug << error.stack();
    if (const std::optional<Error> cause = error.cause())
        debug << "\nCaused by " << *cause;
    return debug;
}

Error detail::currentError()
{
    std::exception_ptr exception = std::current_exception();
    while (exception) {
        try {
            std::rethrow_exception(exception);
        } catch (const Error &error) {
            return error;
        } catch (const QUnhandledException &wrapper) {
            exception = wrapper.exception();
        } catch (const std::exception &other) {
            return Error(QString::fromUtf8(other.what()));
        } catch (...) {
            break;
        }
    }
    return Error(QStringLiteral("a C++ exception of an unknown type"));
}

} // namespace qtnode
