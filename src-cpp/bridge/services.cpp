#include "services.h"

#include "bridge.h"
#include "language_watcher.h"

#include <QtCore/QDir>
#include <QtCore/QFile>
#include <QtCore/QLoggingCategory>

namespace qtnode::detail {
namespace {
Q_LOGGING_CATEGORY(lcConsole, "qtnode.console")
}

void Services::answer(int topic, Reader &reader, Writer &writer)
{
    if (Service(topic) == Service::Translate)
        return translate(reader, writer);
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
    case Service::ReadResourceBytes:
        if (QFile file(QLatin1Char(':') + text);
            QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly))
            write(writer, file.readAll());
        break;
    case Service::ListResources:
        if (const QDir folder(QLatin1Char(':') + text); folder.exists())
            write(writer, folder.entryList(QDir::AllEntries | QDir::Hidden, QDir::Name));
        break;
    default:
        break;
    }
}

void Services::translate(Reader &reader, Writer &writer)
{
    const auto [context, text, disambiguation, n] =
        read<std::tuple<QString, QString, QString, int>>(reader);
    if (!m_languageWatch)
        m_languageWatch = LanguageWatcher::watch(reader.bridge());
    writer.text(QCoreApplication::translate(context.toUtf8().constData(), text.toUtf8().constData(),
                                            disambiguation.toUtf8().constData(), n));
}

void Services::abandon(const Error & /*reason*/)
{
    m_languageWatch.reset();
}

void Services::receive(int topic, Reader &reader)
{
    if (Service(topic) == Service::Collected)
        return reader.bridge().wrappers.collected(reader.number());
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
