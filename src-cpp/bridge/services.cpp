#include "services.h"

#include "bridge.h"

#include <QtCore/QFile>
#include <QtCore/QLoggingCategory>

namespace qtnode::detail {
namespace {
Q_LOGGING_CATEGORY(lcConsole, "qtnode.console")
}

void Services::answer(int topic, Reader &reader, Writer &writer)
{
    const QString text = reader.text();
    switch (Service(topic)) {
    case Service::Debug:
        qCDebug(lcConsole).noquote() << text;
        break;
    case Service::Info:
        qCInfo(lcConsole).noquote() << text;
        break;
    case Service::Warning:
        qCWarning(lcConsole).noquote() << text;
        break;
    case Service::Critical:
        qCCritical(lcConsole).noquote() << text;
        break;
    case Service::ReadResource:
        writer.text(QString::fromUtf8(readResource(text)));
        break;
    case Service::HasResource:
        writer.word(Tag::Boolean, QFile::exists(QLatin1Char(':') + text));
        break;
    default:
        break;
    }
}

void Services::receive(int /*topic*/, Reader &reader)
{
    reader.bridge().announce(reader.error());
}

QByteArray readResource(const QString &path)
{
    QFile file(QLatin1Char(':') + path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(QStringLiteral("Error"), QStringLiteral("there is no resource qrc:") + path, {},
                    QStringLiteral("ERR_MODULE_NOT_FOUND"));
    }
    return file.readAll();
}

} // namespace qtnode::detail
