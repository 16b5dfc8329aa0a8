#pragma once

#include <qtnode/detail/bindings/guard.h>

#include <QtCore/QPointer>
#include <QtGui/QTextBlock>
#include <QtGui/QTextDocument>
#include <QtGui/QTextLayout>

namespace qtnode::detail::bound::rules {

/// For a fragment or an iterator, which is a place in a table that each edit rearranges.
class TextGuard final : public Guard
{
public:
    explicit TextGuard(const QTextDocument *document)
        : m_document(document), m_length(document->characterCount())
    {
    }

    bool isAlive() const override
    {
        if (m_document && m_document->characterCount() != m_length)
            m_document.clear();
        return !m_document.isNull();
    }

    const char *whyGone() const override
    {
        return "is stale, since its document has changed or gone. Ask for it again";
    }
    Guard *forView() const override { return m_document ? new TextGuard(m_document) : nullptr; }

private:
    mutable QPointer<const QTextDocument> m_document;
    int m_length;
};

/// A block outlasts all edits but those that remove it.
class BlockGuard final : public Guard
{
public:
    explicit BlockGuard(const QTextBlock &block)
        : m_document(block.document()), m_index(block.fragmentIndex()),
          m_number(block.blockNumber())
    {
    }

    bool isAlive() const override
    {
        // The block after the last has no index.
        if (!m_document || m_index == 0 ||
            m_document->findBlockByNumber(m_number).fragmentIndex() == m_index)
            return !m_document.isNull();
        m_number = 0;
        for (QTextBlock block = m_document->begin(); block.isValid();
             block = block.next(), ++m_number) {
            if (block.fragmentIndex() == m_index)
                return true;
        }
        m_document.clear();
        return false;
    }

    const char *whyGone() const override
    {
        return "has been removed from its document, or that has gone";
    }
    Guard *forView() const override { return m_document ? new TextGuard(m_document) : nullptr; }

private:
    mutable QPointer<const QTextDocument> m_document;
    int m_index;
    mutable int m_number;
};

inline Guard *watchBlock(const QTextBlock &block)
{
    return block.document() ? new BlockGuard(block) : nullptr;
}

inline Guard *watchText(const QTextFrame *frame)
{
    return frame ? new TextGuard(frame->document()) : nullptr;
}

/// Has the layout make the data that createLine and endLayout use unchecked, if beginLayout has
/// not.
inline bool prepareLayout(const QTextLayout &layout)
{
    layout.isValidCursorPosition(0);
    return true;
}

} // namespace qtnode::detail::bound::rules
