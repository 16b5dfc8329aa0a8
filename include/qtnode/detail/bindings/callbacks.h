#pragma once

#include <qtnode/detail/bindings/tables.h>

#include <memory>

namespace qtnode::detail {
struct HandleData;
}

namespace qtnode::detail::bound {

class Instance;

/// Copies a script's results: that of the callback at `values[0]`, and argument i's at `values[i]`.
struct Results
{
    template <typename Take>
    static Results of(Take &take)
    {
        return {&take, [](void *self, void **values) { (*static_cast<Take *>(self))(values); }};
    }

    void *context = nullptr;
    void (*call)(void *context, void **values) = nullptr;
};

/// The second base of each object with virtuals that a script makes. It leads those to the script's
/// overrides, and tells the runtime of the object's end.
class Shell
{
public:
    Shell() = default;
    ~Shell();
    Q_DISABLE_COPY_MOVE(Shell)

    bool qtnodeOverrides(int callback) const { return m_overrides && m_overrides[callback]; }
    /// Returns false if the base class is to do the work. It never throws.
    bool qtnodeCall(const Module &module, int callback, void **arguments, Results results) const;

private:
    friend class Instance;
    friend class Invocation;

    Instance *m_instance = nullptr;
    const char *m_overrides = nullptr;
    /// The virtual that a script is calling through `super`.
    mutable quint32 m_skipped = 0;
};

/// A script's function that C++ holds.
struct ScriptFunction
{
    /// Returns false if it has failed, which has been reported.
    bool qtnodeCall(const Module &module, int callback, void **arguments, Results results) const;

    std::shared_ptr<const HandleData> handle;
};

/// What a constructor gives.
struct Made
{
    void *object;
    Shell *shell;
};

} // namespace qtnode::detail::bound
