// Arrays of objects as QML's list properties.

#include "../bridge/bridge.h"
#include "../wrappers/binding.h"
#include "../wrappers/frontend.h"
#include "engine_support.h"
#include "list_conversions.h"

#include <qtnode/detail/qml.h>

#include <QtCore/QScopeGuard>

namespace qtnode::detail {
namespace {

using ListProperty = QQmlListProperty<QObject>;
/// An object may be deleted while it waits in one of these.
using Items = QList<QPointer<QObject>>;

template <typename To, typename From>
To copyOf(const From &items)
{
    return {items.begin(), items.end()};
}

/// A list that QML is editing, one item at a time.
struct Edited
{
    Items items;
    qsizetype gaps = std::count(items.cbegin(), items.cend(), nullptr);

    /// Replaces the item at `place`, or appends one at the end. No item removes it.
    void change(qsizetype place, std::optional<QObject *> item)
    {
        if (place < 0 || place > items.size() || (place == items.size() && !item))
            return;
        gaps += int(item && !*item) - int(place < items.size() && !items.at(place));
        if (!item)
            items.removeAt(place);
        else if (place == items.size())
            items.append(*item);
        else
            items[place] = *item;
    }
};

/// What a list had before it was last cleared, until the event loop runs.
///
/// QML assigns by clearing and then reading the source, which may be an earlier reference to the
/// same list. So references from before the clearing read this.
struct Cleared
{
    QPointer<const QObject> owner;
    int index = 0;
    quintptr time = 0;
    Items items;
};

thread_local std::vector<Cleared> clearedLists;
/// Orders references, clearings and the first use of each wrapper.
thread_local quintptr ticks = 0;

/// The wrappers that have given out a list. Qt uses a reference without asking whether its
/// object is still there, and another may stand at that address by then.
class Owners
{
public:
    void add(const Wrapper *wrapper)
    {
        if (isAlive(wrapper, ticks) || !Binding::of(wrapper))
            return;
        if (m_entries.size() >= m_limit) {
            m_entries.removeIf([](auto entry) { return entry.value().binding.expired(); });
            m_limit = 2 * m_entries.size() + 16;
        }
        m_entries.insert(wrapper, {Binding::of(wrapper)->weak_from_this(), ++ticks});
    }

    /// Whether it is the wrapper that was there at `time`.
    bool isAlive(const QObject *wrapper, quintptr time) const
    {
        const Entry entry = m_entries.value(wrapper);
        const std::shared_ptr<Binding> binding = entry.binding.lock();
        return binding && binding->wrapper == wrapper && entry.since <= time;
    }

private:
    struct Entry
    {
        std::weak_ptr<Binding> binding;
        quintptr since = 0;
    };

    QHash<const QObject *, Entry> m_entries;
    qsizetype m_limit = 0;
};

thread_local Owners owners;

/// One property. QQmlListProperty has room for a pointer, into which all of this is packed.
class ObjectList
{
public:
    ObjectList(const Wrapper *wrapper, int index, ListRules rules)
        : m_wrapper(wrapper), m_index(index), m_rules(rules), m_time(ticks)
    {
    }

    explicit ObjectList(ListProperty *list)
    {
        const auto bits = quintptr(list->data);
        m_rules = {int(bits & 1), (bits & 2) != 0, (bits & 4) != 0};
        m_index = int((bits >> 3) & 0xffff);
        m_time = bits >> 19;
        if (owners.isAlive(list->object, m_time))
            m_wrapper = static_cast<const Wrapper *>(list->object);
        else
            list->object = nullptr; // Qt 6.8 would follow it, to warn that `push` added nothing.
    }

    void *packed() const
    {
        return reinterpret_cast<void *>(
            quintptr(m_rules.wrongGaps & 1) | quintptr(m_rules.isSet) << 1 |
            quintptr(m_rules.isField) << 2 | quintptr(m_index) << 3 | m_time << 19);
    }

    /// Runs `work`, and raises or reports what it throws.
    template <typename Work>
    auto guarded(Work work) const -> decltype(work())
    {
        if (!m_wrapper)
            return decltype(work())();
        MetaScope scope(m_wrapper);
        try {
            return work();
        } catch (...) {
            scope.fail();
            return decltype(work())();
        }
    }

    /// Evaluates a getter. Its slot keeps the value, as a field's does.
    void refresh() const
    {
        if (m_rules.isField)
            return;
        const Subject subject(m_wrapper);
        Call call(*subject.bridge, Op::Read, subject.handle, m_index);
        Reader reader(call.bridge(), call.run());
        if (subject.survivor())
            Binding::of(m_wrapper)->store(m_index, reader.toPacket());
    }

    qsizetype count() const
    {
        if (const Items *items = unstored())
            return items->size();
        return countIn(packet());
    }

    QObject *at(qsizetype place) const
    {
        if (const Items *items = unstored())
            return items->value(place);
        const Packet &all = packet();
        if (place < 0 || place >= countIn(all))
            return nullptr;
        // A view asks for one at a time, so the others are not decoded. A host's object has two
        // words.
        qsizetype word = 1 + place;
        if (all.words.size() != 1 + countIn(all)) {
            for (word = 1; place > 0 && word < all.words.size(); --place)
                word += Tag(all.words[word].a) == Tag::Host ? 2 : 1;
        }
        Packet item;
        item.words.append(all.words.data() + std::min(word, all.words.size()),
                          std::clamp<qsizetype>(all.words.size() - word, 0, 2));
        if (!item.words.isEmpty() && Tag(item.words[0].a) == Tag::Instance)
            item.handles.push_back(all.handles.at(std::exchange(item.words[0].b, 0)));
        // No slot may run while Qt walks the list.
        Bridge &bridge = bridgeOf(m_wrapper);
        bridge.beginCall();
        const auto end = qScopeGuard([&] { bridge.endCallQuietly(); });
        Reader reader(bridge, std::move(item));
        reader.isFromMirror = reader.nullsDeleted = true;
        reader.qmlEngine = Frontend::instance()->engineFor(m_wrapper);
        return readObject(reader, QObject::staticMetaObject);
    }

    /// The list as it is now, whatever this reference shows.
    Items items() const
    {
        if (const QVariant *pending = pendingList(m_wrapper, m_index))
            return pending->value<Edited>().items;
        Reader reader(bridgeOf(m_wrapper), packet());
        reader.nullsDeleted = true;
        reader.rethrow();
        const auto objects = read<QObjectList>(reader);
        // Moving an item takes it out of the field for a moment.
        keepForNow(reader);
        return copyOf<Items>(objects);
    }

    void clear()
    {
        Items before = items();
        if (clearedLists.empty())
            bridgeOf(m_wrapper).post([] { clearedLists.clear(); });
        const auto isThis = [this](const Cleared &list) { return isSame(list); };
        clearedLists.erase(std::remove_if(clearedLists.begin(), clearedLists.end(), isThis),
                           clearedLists.end());
        m_time = ++ticks;
        clearedLists.push_back({m_wrapper, m_index, m_time, std::move(before)});
        edit({});
    }

    void edit(const Items &items) const
    {
        const ListState state = stateOf(QVariant::fromValue(copyOf<QObjectList>(items)), m_rules);
        // Appending to a cleared list is an assignment, which must lose nothing if it is refused.
        const Cleared *cleared = findCleared();
        const auto write = [list = *this, undo = cleared ? std::optional(cleared->items)
                                                         : std::nullopt](const QVariant &value) {
            try {
                list.write(value.value<Edited>().items);
            } catch (const Error &) {
                if (undo)
                    list.write(*undo);
                throw;
            }
        };
        constexpr qsizetype costOfAnObject = 4;
        if (!deferList(m_wrapper, m_index, state, costOfAnObject * items.size(),
                       QVariant::fromValue(Edited{items}), write))
            this->write(items);
    }

    /// `step` is given an Edited.
    template <typename Step>
    void change(Step step) const
    {
        // A long list that is waiting anyway is not copied for each item.
        constexpr qsizetype maxCopied = 64;
        ListEdits &edits = bridgeOf(m_wrapper).listEdits;
        if (QVariant *pending = edits.pending(m_wrapper, m_index)) {
            if (auto &list = *static_cast<Edited *>(pending->data());
                list.items.size() > maxCopied) {
                step(list);
                return edits.setHasGaps(m_wrapper, m_index, m_rules.wrongGaps && list.gaps > 0);
            }
        }
        Edited list{items()};
        step(list);
        edit(list.items);
    }

    void write(const Items &items) const
    {
        const QPointer<const Wrapper> alive(m_wrapper);
        const Subject subject(m_wrapper);
        Call call(*subject.bridge, Op::Assign, subject.handle, m_index);
        detail::write(call, copyOf<QObjectList>(items));
        call.result<void>();
        if (alive)
            refresh();
    }

    /// Makes this reference one that shows the list as it is.
    void catchUp() { m_time = ticks; }

private:
    const Packet &packet() const { return slotOf(m_wrapper, m_index).packet; }

    qsizetype countIn(const Packet &value) const
    {
        // A plain read of the getter from C++ leaves no words.
        if (value.words.isEmpty())
            refresh();
        Reader reader(bridgeOf(m_wrapper), value.words.data(), value.words.size());
        reader.rethrow();
        return reader.count(Tag::List);
    }

    bool isSame(const Cleared &list) const
    {
        return list.owner == m_wrapper && list.index == m_index;
    }

    const Cleared *findCleared() const
    {
        const auto found = std::find_if(clearedLists.begin(), clearedLists.end(),
                                        [this](const Cleared &list) { return isSame(list); });
        return found == clearedLists.end() ? nullptr : &*found;
    }

    /// What this reference shows, if that is not what the mirror has.
    const Items *unstored() const
    {
        if (const Cleared *cleared = findCleared(); cleared && m_time < cleared->time)
            return &cleared->items;
        const QVariant *pending = pendingList(m_wrapper, m_index);
        return pending ? &static_cast<const Edited *>(pending->constData())->items : nullptr;
    }

    /// Null if it has been deleted, which leaves the list empty.
    const Wrapper *m_wrapper = nullptr;
    int m_index = 0;
    ListRules m_rules{};
    /// When QML got this reference.
    quintptr m_time = 0;
};

template <typename Change>
void editList(ListProperty *property, Change change)
{
    ObjectList list(property);
    list.guarded([&] {
        list.catchUp();
        property->data = list.packed();
        list.change(change);
    });
}

ListProperty propertyFor(const Wrapper *wrapper, const ObjectList &list)
{
    return {
        const_cast<Wrapper *>(wrapper),
        list.packed(),
        [](ListProperty *property, QObject *item) {
            editList(property, [&](Edited &edited) { edited.change(edited.items.size(), item); });
        },
        [](ListProperty *property) {
            const ObjectList self(property);
            return self.guarded([&] { return self.count(); });
        },
        [](ListProperty *property, qsizetype place) {
            const ObjectList self(property);
            return self.guarded([&] { return self.at(place); });
        },
        [](ListProperty *property) {
            ObjectList self(property);
            self.guarded([&] { self.clear(); });
            property->data = self.packed();
        },
        [](ListProperty *property, qsizetype place, QObject *item) {
            editList(property, [&](Edited &edited) { edited.change(place, item); });
        },
        [](ListProperty *property) {
            editList(property,
                     [](Edited &edited) { edited.change(edited.items.size() - 1, std::nullopt); });
        }};
}

} // namespace

ListProperty objectList(const Wrapper *wrapper, int index, ListRules rules)
{
    owners.add(wrapper);
    const ObjectList list(wrapper, index, rules);
    if (!pendingList(wrapper, index))
        list.guarded([&] { list.refresh(); });
    const ListProperty property = propertyFor(wrapper, list);
    if constexpr (QT_VERSION < QT_VERSION_CHECK(6, 5, 0)) {
        if (QObject *engine = Frontend::instance()->engineFor(wrapper))
            EngineSupport::of(engine).giveListsArrayMethods(QVariant::fromValue(property));
    }
    return property;
}

void writeObjectList(const Wrapper *wrapper, int index, ListRules rules, void **call,
                     const void *list)
{
    const ObjectList target(wrapper, index, rules);
    const auto items = copyOf<Items>(itemsOf(*static_cast<const ListProperty *>(list)));
    if (!target.guarded([&] { return target.write(items), true; }))
        refuseWrite(call);
}

} // namespace qtnode::detail
