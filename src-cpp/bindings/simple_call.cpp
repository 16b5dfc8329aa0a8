#include "simple_call.h"

#include "../bridge/bridge.h"
#include "light_values.h"
#include "outgoing.h"

namespace qtnode::detail::bound {
namespace {

constexpr int maxSimpleParameters = 8;
constexpr int harmlessFlags = Type::Unsigned | Type::Optional | Type::Nullable;

union Cell {
    bool flag;
    qint32 integer;
    double real;
    void *pointer;
};

/// Null if the argument is not simple. Moves `next` past it.
void *readSimple(Instances &all, const Type &type, const Word *&next, const Word *end, Cell &cell)
{
    const auto tag = Tag(next->a);
    const Word first = *next++;
    if (tag == Tag::Int && type.kind == Kind::Int && type.size == sizeof(qint32))
        return &(cell.integer = first.b);
    if (tag == Tag::Boolean && type.kind == Kind::Bool)
        return &(cell.flag = first.b != 0);
    if (next == end)
        return nullptr;
    const Word second = *next++;
    if (tag == Tag::Double && type.kind == Kind::Real && type.size == sizeof(double))
        return std::memcpy(&cell.real, &second, sizeof(double));
    if (tag != Tag::Bound || !type.boundClass || type.kind == Kind::Shared)
        return nullptr;
    const Word name{first.b, second.a};
    if (isLight(name)) {
        if (type.kind != Kind::Value || name.a < next - end)
            return nullptr;
        return useLight(*all.registry, name, std::exchange(next, next - name.a), type.boundClass);
    }
    void *object = all.require(name, type.boundClass).use(type.boundClass);
    return type.kind == Kind::Pointer ? &(cell.pointer = object) : object;
}

bool isSimpleResult(const Type &type)
{
    return type.kind == Kind::Void || type.kind == Kind::Bool || type.flags == Type::New ||
           (type.kind == Kind::Int && type.size == sizeof(qint32) &&
            !(type.flags & Type::Unsigned)) ||
           (type.kind == Kind::Real && type.size == sizeof(double));
}

void writeSimple(const Type &type, const Cell &result, WordStack &stack)
{
    const bool isReal = type.kind == Kind::Real;
    Word *words = stack.reserve(isReal ? 2 : 1);
    if (!words)
        throw stackOverflowError();
    if (type.kind == Kind::Bool)
        words[0] = {int(Tag::Boolean), result.flag};
    else if (isReal)
        words[0] = {int(Tag::Double), 0}, std::memcpy(words + 1, &result.real, sizeof(double));
    else
        words[0] = {int(Tag::Int), result.integer};
}

} // namespace

bool callIfSimple(Instances &all, qsizetype start)
{
    WordStack &stack = all.bridge.channel;
    if (start < 0 || start + 3 > stack.top())
        return false;
    const Word *words = stack.words() + start;
    const Word *const end = stack.words() + stack.top();
    const LinkedClass &owner = all.registry->at(words[1].a);
    const int index = words[1].b & (int(BoundCall::Argument) - 1);
    if (words[0].b != 0 || index >= owner.methodCount)
        return false;
    const Method &method = owner.methods[index];
    const Type *const types = owner.module->types;
    const quint16 *const signature = owner.module->signatures + method.signature;
    const Type &resultType = types[signature[0]];
    if (method.virtualId ||
        (method.flags & ~(Method::Static | Method::Clears | Method::Unguarded)) ||
        signature[1] > maxSimpleParameters || !isSimpleResult(resultType))
        return false;

    Cell cells[maxSimpleParameters + 1];
    void *arguments[maxSimpleParameters + 1];
    arguments[0] = cells;
    const Word name = words[2];
    if (name.a < words + 3 - end)
        return false;
    const Word *next = words + 3 - std::min(name.a, 0);
    for (int i = 1; i <= signature[1]; ++i) {
        const Type &type = types[signature[i + 1]];
        if (type.flags & ~harmlessFlags)
            return false;
        const bool isGiven = next != end;
        arguments[i] = isGiven ? readSimple(all, type, next, end, cells[i]) : nullptr;
        if (!arguments[i] && (isGiven || !(type.flags & Type::Optional)))
            return false;
    }
    const bool asksGuard = !(method.flags & Method::Unguarded);
    Instance *self =
        (method.flags & Method::Static) || isLight(name) ? nullptr : &all.require(name, &owner);
    if (self && (method.flags & Method::Clears) && self->type->inheritsChore(Weight))
        return false;
    void *object = self            ? self->use(&owner, asksGuard)
                   : isLight(name) ? useLight(*all.registry, name, words + 3, &owner, asksGuard)
                                   : nullptr;
    if (self && (method.flags & Method::Clears))
        ++self->changes;
    const Instances::Use use(all, self);
    owner.call(index, object, arguments);
    if (resultType.kind == Kind::Void || !all.bridge.isRunning())
        return true;
    if (resultType.kind == Kind::Pointer) {
        Writer writer(all.bridge);
        const bool isPlain = words[1].b & int(BoundCall::Plain);
        Outgoing{all, writer, self, false, isPlain}.pointer(classOf(resultType), cells[0].pointer,
                                                            Type::New);
    } else {
        writeSimple(resultType, cells[0], stack);
    }
    return true;
}

} // namespace qtnode::detail::bound
