#pragma once

#include <QtCore/QHash>
#include <QtCore/QString>

namespace qtnode::detail {

/// The folder that the program shares with `qtnode dev`. adapter/hot/protocol.ts describes it.
class DevChannel
{
public:
    /// False unless `qtnode dev` has started the program.
    bool isOpen() const { return !m_folder.isEmpty(); }
    /// The file that changes when the view is to be reloaded.
    QString viewFile() const;
    /// The source file of each QML resource, by its path.
    QHash<QString, QString> readSources() const;
    /// Any thread may call it.
    void send(const char *kind, const QString &text = {}) const;

private:
    QString m_folder = qEnvironmentVariable("QTNODE_DEV_FOLDER");
};

} // namespace qtnode::detail
