#pragma once

// What the generator writes for each module of bindings. As in moc's output, one function for each
// class takes its arguments as an array of addresses, so the conversions are compiled only once.

#include <QtCore/QMetaType>

#include <functional>
#include <typeinfo>

namespace qtnode::detail {
class Writer;
}

namespace qtnode::detail::bound {

struct Class;
struct Module;

enum class Kind : quint8 {
    Void,
    Bool,
    /// An integer, an enum or flags, which is a number in TypeScript.
    Int,
    BigInt,
    Real,
    String,
    StdString,
    Bytes,
    Variant,
    /// An object of a bound class, which a script gets a copy of.
    Value,
    /// The same, but a script works on the original.
    Reference,
    Pointer,
    /// These two are of a class that is not bound, and cross as they do in a property.
    Meta,
    Object,
    List,
    Map,
    Optional,
    Tuple,
    /// A `std::variant`.
    Choice,
    Function,
    /// A `std::shared_ptr<void>` that points at an object of a bound class.
    Shared,
    /// A result that the core has a codec for, such as a QFuture. It is held as a `Written`.
    Written,
};

/// How to work with one container type. An entry of a map has two parts, and a tuple is one entry.
/// Of a variant's parts, all but one are null.
struct Container
{
    using Visit = void (*)(void *context, const void *const *parts);

    void *(*create)();
    void (*destroy)(void *container);
    void (*add)(void *container, void *const *parts);
    void (*forEach)(const void *container, Visit visit, void *context);
};

using Written = std::function<void(Writer &)>;

/// The type of a parameter or a result, with what the rules say about it.
struct Type
{
    enum Flag : quint16 {
        Unsigned = 1,
        Nullable = 2,
        /// The argument joins the result. Unless it is `In` too, a script gives none.
        Out = 4,
        In = 8,
        /// C++ becomes the owner of the object.
        Taken = 16,
        /// The script does.
        Given = 32,
        /// The object of the call goes on pointing at it, and cannot do without it.
        Needed = 64,
        /// The same, but the pointer is only to be kept from dangling.
        Held = 128,
        /// It takes the place of what was last passed here.
        Replaces = 256,
        /// The object of the call points at it no more.
        Dropped = 512,
        Deleted = 1024,
        /// It has a default.
        Optional = 2048,
        /// A result by value, which the call has put on the heap.
        New = 4096,
        /// A result that is a part of the object of the call.
        Member = 8192,
        /// Unless it is null, it becomes the owner of the object of the call.
        Owner = 16384,
        /// With `Taken`: the object's class cannot tell that it has this owner.
        Hidden = 32768,
    };

    Kind kind;
    quint8 size;
    quint16 flags;
    /// Where the module's `signatures` have the types of a container's parts, and how many.
    quint32 parts;
    quint16 partCount;
    const char *className;
    /// A Container, also for a value that is an out-argument, a QMetaObject, or a function that
    /// returns the QMetaType.
    const void *detail;
    /// Looked up when the program runs, since it may be in another module.
    const Class *boundClass;
};

/// A constructor, method, field accessor or callback.
struct Method
{
    enum Flag : quint16 {
        Static = 1,
        Constructor = 2,
        Protected = 4,
        /// It may end what earlier calls have returned pointers to.
        Clears = 8,
        /// It reads nothing that its object's guard watches.
        Unguarded = 16,
        /// Only for an object that the script owns.
        OwnedOnly = 32,
        /// Only for an object that Qt has lent for one call.
        LentOnly = 64,
        NeedsGui = 128,
        NeedsWidgets = 256,
        /// A virtual through which Qt only reads.
        Const = 512,
    };

    /// Where the module's `signatures` have the result's type, a count, and that many types.
    quint32 signature;
    /// The same for a virtual and all its overrides, in any module. Otherwise 0.
    quint32 virtualId;
    quint16 flags;
};

/// What a class's function does for the runtime. `arguments[0]` points at the room for a result.
enum Chore : int {
    Destroy = -1,
    /// Gives a new object's address.
    Copy = -2,
    /// Gives an Identity.
    Identify = -3,
    /// `self` is a QObject that is known to be of this class.
    FromQObject = -4,
    GetMetaType = -5,
    /// The next six run what the rules have under those names.
    HasOwner = -6,
    IsBusy = -7,
    Watch = -8,
    EndOfCall = -9,
    Weight = -10,
    DynamicClass = -11,
    /// For a light value that can go stale. The second gets the first's result as `arguments[1]`.
    Stamp = -12,
    IsFresh = -13,
    /// Minus twice the index of a base. The one below that casts back, or gives null.
    ToBase = -16,
};

struct Identity
{
    /// Of the whole object.
    const void *address;
    const std::type_info *type;
    QObject *object;
};

struct Class
{
    enum Flag : quint16 {
        IsQObject = 1,
        IsValue = 2,
        /// An object points into the one that it came from.
        IsView = 4,
        /// And is of no use once that has changed.
        IsFragile = 8,
    };

    const char *name;
    /// `arguments[i]` points at argument i, counted from 1, or is null for its default.
    void (*call)(int methodOrChore, void *self, void **arguments);
    const Method *methods;
    int methodCount;
    /// The names of its nearest bound bases, with a space after each.
    const char *bases;
    quint16 flags;
    /// Bit `-chore` is set for each that `call` knows.
    quint16 chores;
    /// The size of a value that may be copied byte by byte and holds nothing. Otherwise 0.
    quint16 lightSize;
    /// The `ClassDescription` of adapter/bindings/description.ts.
    const char *description;
};

struct Module
{
    const char *name;
    /// What a method of Qt returns a bare pointer to is trusted only until the event loop runs.
    bool isQt;
    const Class *const *classes;
    int classCount;
    Type *types;
    int typeCount;
    const quint16 *signatures;
    /// The virtuals that scripts may override, and the types of the functions that they may pass.
    const Method *callbacks;
    int callbackCount;
    /// The `ModuleIndex` and the `ModuleTypes` of adapter/bindings/description.ts.
    const char *index;
    const char *typeDescriptions;
};

/// To be called before any Runtime starts. A second call for a module does nothing.
void registerModule(const Module &module);

} // namespace qtnode::detail::bound
