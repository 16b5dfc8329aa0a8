import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { bounded, each, modest, needs, outOfRange, plumbing } from '../phrases';

const otherDocument = 'it is not valid, or is of another document';

export const text: BindingRules = {
  classes: {
    QTextBlock: { watch: 'watchBlock(self)' },
    'QTextFrame::iterator': { watch: 'watchText(self.parentFrame())' },
    'QTextFragment|QTextBlock::iterator|QTextFrame::iterator|QTextTableCell': { view: 'lasting' },
    QTextLine: { view: 'fragile' },
    QTextInlineObject: { isLent: true },
  },
  members: {
    'QTextObject|QTextBlockGroup|QTextFrame|QTextList|QTextTable|QTextFragment|QTextBlock::iterator|QTextFrame::iterator|QTextTableCell|QTextLine|QTextInlineObject::new':
      { omit: 'only its document or its layout can make one that works' },
    'QTextDocument::createObject|appendUndoItem': { omit: plumbing },
    'QTextFrame::setLayoutData': { omit: plumbing },
    'QTextLayout::new(QTextBlock)': { omit: plumbing },
    'QTextBlock::setUserData': { takes: [1], ...needs('self.isValid()', 'the block is not valid') },
    'QTextBlock::textDirection|clearLayout|set*': needs('self.isValid()', 'the block is not valid'),
    'QSyntaxHighlighter::setCurrentBlockUserData': { takes: [1] },
    'QTextDocument::clone': { gives: true },
    'QTextDocument::setDocumentLayout': {
      notNull: [1],
      ...needs('$1->document() == &self', otherDocument),
    },
    'QTextLine|QTextTableCell|QTextFragment::*': {
      except: ['isValid', 'operator==', 'operator<', 'equals'],
      ...needs('self.isValid()', 'it is not valid'),
    },
    'QTextBlock::iterator|QTextFrame::iterator::operator++': needs(
      '!self.atEnd()',
      'it is at the end',
    ),
    'QTextBlock::iterator::fragment': needs('!self.atEnd()', 'it is at the end'),
    'QTextFrame::iterator::operator--': needs('self.parentFrame()', 'it is not valid'),
    'QTextLayout::*': { clears: false },
    'QTextLayout::beginLayout|clearLayout|setText|setFont|setRawFont|set*Formats|clearFormats|setPreeditArea':
      { clears: true },
    'QTextLayout::createLine|endLayout': needs('prepareLayout(self)', ''),
    'QTextLayout::lineAt': needs('$1 >= 0', outOfRange),
    'QTextCursor::new': each('QTextBlock', '$.document()', 'the block is not valid'),
    'QTextCursor::insertTable': bounded(),
    'QTextCursor::movePosition': modest('int'),
    'QTextTable::resize|append*|insert*|remove*|mergeCells|splitCell': bounded(),
    'QTextList::add|remove|itemText': each(
      'QTextBlock',
      '$.isValid() && $.document() == self.document()',
      otherDocument,
    ),
    'QAbstractTextDocumentLayout::*': {
      requiresOfEach: {
        QTextBlock: { '!$.isValid() || $.document() == self.document()': otherDocument },
        'QTextFrame *': { '$->document() == self.document()': otherDocument },
      },
    },
    'QTextCharFormat::fontFamily': needs(
      'QT_VERSION >= QT_VERSION_CHECK(6, 5, 0) || !self.fontFamilies().toStringList().isEmpty()',
      'the format has no font family',
    ),
    'QTextBlock::iterator::operator--': { omit: 'nothing tells whether it is at the beginning' },
    'QTextFragment::glyphRuns': {
      omit: "nothing tells whether its block has been laid out. Use the block's layout",
    },
    'QTextCursor::document': needs('!self.isNull()', 'the cursor is null'),
    'QTextTable::resize': needs('$1 > 0 && $2 > 0', 'a table needs a row and a column'),
  },
};
