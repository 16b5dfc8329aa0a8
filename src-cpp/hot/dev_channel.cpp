#include "dev_channel.h"

#include <QtCore/QFile>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

namespace qtnode::detail {

QString DevChannel::viewFile() const
{
    return m_folder + QStringLiteral("/view");
}

QHash<QString, QString> DevChannel::readSources() const
{
    QHash<QString, QString> sources;
    QFile file(m_folder + QStringLiteral("/sources"));
    if (!file.open(QIODevice::ReadOnly))
        return sources;
    const QStringList lines = QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts);
    for (const QString &line : lines)
        sources.insert(line.section(u'\t', 0, 0), line.section(u'\t', 1));
    return sources;
}

void DevChannel::send(const char *kind, const QString &text) const
{
    const QJsonObject reply{{QStringLiteral("kind"), QLatin1String(kind)},
                            {QStringLiteral("text"), text}};
    QFile file(m_folder + QStringLiteral("/replies"));
    // One write, so that the lines of several threads do not mix.
    if (file.open(QIODevice::Append | QIODevice::Unbuffered))
        file.write(QJsonDocument(reply).toJson(QJsonDocument::Compact) + '\n');
}

} // namespace qtnode::detail
