#pragma once

#include <QtGui/QIconEngine>
#include <QtGui/QOpenGLContext>
#include <QtGui/QOpenGLFunctions>
#include <QtGui/QPainter>

namespace qtnode::detail::bound::rules {

/// A widget's surface is there only during its paint event.
inline void endIfOnWindow(QPainter &painter)
{
    if (painter.isActive() && (painter.device()->devType() == QInternal::Widget ||
                               dynamic_cast<QObject *>(painter.device())))
        painter.end();
}

#ifndef QT_NO_OPENGL
/// Null stands for any context.
inline bool isCurrent(const QOpenGLContext *context)
{
    const QOpenGLContext *current = QOpenGLContext::currentContext();
    return current && (!context || context == current);
}

inline bool canCallOpenGL(const QOpenGLFunctions &functions)
{
    struct Opened : QOpenGLFunctions
    {
        static bool isReady(const QOpenGLFunctions &own)
        {
            return own.*(&Opened::d_ptr) != nullptr;
        }
    };
    return isCurrent(nullptr) && Opened::isReady(functions);
}
#endif

/// Stands in for the copy that a script's engine has failed to make.
class BlankIconEngine final : public QIconEngine
{
public:
    void paint(QPainter * /*painter*/, const QRect & /*rect*/, QIcon::Mode /*mode*/,
               QIcon::State /*state*/) override
    {
    }
    QIconEngine *clone() const override { return new BlankIconEngine; }
};

} // namespace qtnode::detail::bound::rules
