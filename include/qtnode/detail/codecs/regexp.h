#pragma once

#include <qtnode/detail/codec.h>

#include <QtCore/QRegularExpression>

namespace qtnode::detail {

/// The adapter translates between the two dialects.
template <>
struct Codec<QRegularExpression>
{
    static constexpr Tag tag = Tag::RegExp;
    static QByteArray describe(Bridge &) { return describeAs("regexp"); }

    static void write(Writer &writer, const QRegularExpression &value)
    {
        QString flags;
        QRegularExpression::PatternOptions rest = value.patternOptions();
        for (const auto &[flag, option] : options) {
            if (rest.testFlag(option))
                flags += QLatin1Char(flag);
            rest.setFlag(option, false);
        }
        if (rest) {
            throw Error(QStringLiteral("RangeError"),
                        QStringLiteral("a RegExp has no flag for the pattern options of '%1'")
                            .arg(value.pattern()));
        }
        writer.word(tag, 1);
        writer.text(value.pattern());
        writer.text(flags);
    }

    static QRegularExpression read(Reader &reader)
    {
        reader.word(tag);
        const QString source = reader.text();
        const QString flags = reader.text();
        QRegularExpression::PatternOptions chosen;
        for (const auto &[flag, option] : options)
            chosen.setFlag(option, flags.contains(QLatin1Char(flag)));
        QRegularExpression value(reader.text(), chosen);
        if (!value.isValid()) {
            throw Error(QStringLiteral("RangeError"),
                        QStringLiteral("QRegularExpression cannot match /%1/: %2")
                            .arg(source, value.errorString()));
        }
        return value;
    }

private:
    static constexpr std::pair<char, QRegularExpression::PatternOption> options[] = {
        {'i', QRegularExpression::CaseInsensitiveOption},
        {'m', QRegularExpression::MultilineOption},
        {'s', QRegularExpression::DotMatchesEverythingOption},
    };
};

} // namespace qtnode::detail
