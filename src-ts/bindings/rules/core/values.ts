import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, index, integers, modest, needs, outOfRange } from '../phrases';

const notEmpty = needs('!self.isEmpty()', 'it is empty');

export const values: BindingRules = {
  members: {
    'QBitArray::at|testBit|setBit|clearBit|toggleBit': index('self.size()'),
    'QBitArray::new|resize|truncate': each(
      integers,
      'isIn($, INT_MAX)',
      'the size is out of range',
    ),
    'QBitArray::fill': each(
      'qsizetype size|asize',
      'isIn(qint64($) + 1, INT_MAX)',
      'the size is out of range',
    ),
    'QBitArray::fill(bool, long long, long long)': needs(
      '$2 >= 0 && $3 <= self.size()',
      outOfRange,
    ),
    'QBitArray::fill(bool, int, int)': needs('$2 >= 0 && $3 <= self.size()', outOfRange),
    'QJsonArray|QCborArray::replace|removeAt': index('self.size()'),
    'QCborArray::takeAt': index('self.size()'),
    'QJsonArray::insert': index('self.size() + 1'),
    'QCborArray::insert': each(integers, '$ >= -1 && isModest($)', outOfRange),
    'QJsonArray|QCborArray::removeFirst|removeLast|takeFirst|takeLast|pop_*': notEmpty,
    'QCborStreamReader::enterContainer': needs('self.isContainer()', 'the item is no container'),
    'QCborStreamReader::leaveContainer': needs(
      'self.containerDepth() > 0',
      'no container has been entered',
    ),
    'QCborStreamWriter::setDevice': { notNull: [1] },
    'QVersionNumber::segmentAt': needs('$1 >= 0', outOfRange),
    'QMargins::operator/=': each(
      'int',
      'divides(self, $)',
      'the margins cannot be divided by that',
    ),
    'QLocale::toString|toCurrencyString|formattedDataSize': modest('int precision|prec'),
    'QTextStream::setFieldWidth|setRealNumberPrecision': modest(),
    'QXmlStreamWriter::setAutoFormattingIndent': modest(),
    'QRandomGenerator::discard': needs('$1 <= (1u << 24)', 'the number is far too large'),
    'QRandomGenerator::bounded': each(
      'int|quint32|qint64|quint64|uint highest',
      'isAbove($1, $)',
      'the range is empty',
    ),
    'QRegularExpressionMatchIterator::next|peekNext': needs(
      'self.hasNext()',
      'there are no more matches',
    ),
  },
};
