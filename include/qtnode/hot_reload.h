#pragma once

#include <QtCore/QUrl>
#include <QtQml/QQmlApplicationEngine>

namespace qtnode {

#ifdef QTNODE_HOT_RELOAD
namespace detail {
void loadReloadingQml(QQmlApplicationEngine &engine, const QUrl &url);
}
#endif

/// Does `engine.load(url)`.
///
/// In a program that `qtnode dev` runs, QML in the resources is read from its source files, and
/// the root object is replaced whenever one of those is saved.
// Static, because the targets of one program may differ in the definition.
[[maybe_unused]] static inline void loadQml(QQmlApplicationEngine &engine, const QUrl &url)
{
#ifdef QTNODE_HOT_RELOAD
    detail::loadReloadingQml(engine, url);
#else
    engine.load(url);
#endif
}

} // namespace qtnode
