#pragma once

#include <qtnode/detail/exposing.h>
#include <qtnode/object.h>

#include <QtCore/QFuture>
#include <QtCore/QObject>

namespace qtnode {

/// An embedded Node.js, driven by the event loop of the thread that made it.
///
/// A thread has one runtime at a time. To restart, destroy it and make another.
class Runtime : public QObject
{
    Q_OBJECT

public:
    /// What is fixed when a runtime starts.
    struct Options
    {
        /// Where relative names and packages resolve from. If empty, the application's folder.
        QString baseDirectory;
    };

    /// What the runtime holds at the moment.
    struct Stats
    {
        /// Live references across the boundary, in either direction.
        int handles = 0;
    };

    /// Starts Node. Throws Error if there is no QCoreApplication, or the thread has a runtime.
    explicit Runtime(QObject *parent = nullptr);
    /// Starts Node with `options`.
    explicit Runtime(const Options &options, QObject *parent = nullptr);
    /// Emits Node's `exit` event, then ends pending work. Unfinished futures fail.
    ~Runtime() override;

    /// This thread's runtime. If there is none, starts one that ends with the thread or
    /// application.
    static Runtime &current();

    /// Loads a built-in module, a package, a file or a resource: an ES module, CommonJS or
    /// TypeScript.
    ///
    /// Waits for any top-level `await` by running Node's loop alone.
    Object import(const QString &specifier);
    /// Like import(), but returns at once.
    QFuture<Object> importAsync(const QString &specifier);

    /// Runs a script, and returns the value of its last statement.
    template <typename R = void>
    R evaluate(QAnyStringView script)
    {
        detail::Call call(*m_bridge, detail::Op::Evaluate, 0, detail::typeId<R>(*m_bridge));
        call.text(script);
        return call.result<R>();
    }

    /// Makes the next import of any TypeScript file read and run it anew.
    void forgetScripts();

    /// Makes `object` available to scripts as `host.name`. They never own it. Null takes it away.
    void expose(const QString &name, QObject *object);

    /// Lets scripts make a T with `new host.name(args, parent)`. The name defaults to the class's.
    ///
    /// Such an object is deleted by `dispose()`, by its parent, or if it has none, when its proxy
    /// is collected or the runtime ends.
    template <typename T, typename... Args>
    void registerClass(const QString &name = {})
    {
        using Parent = typename detail::ParentOf<T>::Type;
        qRegisterMetaType<T *>();
        detail::expose(*this, detail::Exposed::Class, name, T::staticMetaObject,
                       std::function<QObject *(Args..., Parent)>(
                           [](Args... args, Parent parent) { return new T(args..., parent); }));
    }

    /// JavaScript's `globalThis`.
    Object global();

    /// False once the runtime has stopped. Its handles then throw.
    bool isRunning() const;
    /// Counts what the runtime holds.
    Stats stats() const;
    /// Runs a full collection and the finalizers that it frees.
    void collectGarbage();

Q_SIGNALS:
    /// An error had no caller to catch it. It is logged if nothing is connected.
    void errorOccurred(const qtnode::Error &error);
    /// A script has called `process.exit()`.
    void stopped(int exitCode);

private:
    friend class detail::Bridge;
    friend detail::Bridge &detail::bridgeOf(Runtime &runtime);

    std::shared_ptr<detail::Bridge> m_bridge;
};

} // namespace qtnode
