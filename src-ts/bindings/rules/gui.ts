import type { BindingRules } from '../../../adapter/api/binding-rules';
import { outOfRange } from './core';

const painting: BindingRules = {
  classes: {
    'QBrush|QColor*|Q*Gradient|QImage*|QKeySequence|QMatrix4x4|QPageLayout|QPageSize|QPainter|QPainterPath*|QPen|QPolygon*|QQuaternion|QRegion|QRgba64|QStandardItem*|QTransform|Q*Validator|QVector2D|QVector3D|QVector4D|QUndo*':
      { application: 'none' },
    QImage: { isValue: true, weight: 'self.sizeInBytes()' },
    QPixmap: { isValue: true, weight: 'qint64(self.width()) * self.height() * 4' },
    QPicture: { isValue: true },
    QPainter: { endOfCall: 'endIfOnWindow(self);' },
  },
  members: {
    '::qRed|qGreen|qBlue|qAlpha|qRgb|qRgba|qGray|qIsGray|qPremultiply|qUnpremultiply': {
      application: 'none',
    },
    'QColor::new(unsigned int)': { explicit: true },
    'QPainter::*': {
      except: ['begin', 'end', 'isActive', 'device'],
      requires: {
        'self.isActive()':
          'the painter is not active. It has ended, or its device cannot be painted now, as a widget cannot outside its paintEvent',
      },
    },
    'QPainter::begin|end': { ownedOnly: true },
    'QPainter::drawText|drawStaticText|drawGlyphRun|boundingRect|fontMetrics|fontInfo': {
      application: 'QGuiApplication',
    },
    'QImage|QPixmap|QPicture::*': {
      ifChanging: true,
      requires: { '!self.paintingActive()': 'a painter is still at work on it' },
    },
    'QPolygon::point|setPoint': { requires: { 'isIn($1, self.size())': outOfRange } },
    'QPainterPath::elementAt|setElementPositionAt': {
      requires: { 'isIn($1, self.elementCount())': outOfRange },
    },
  },
  enums: { 'QFont::Weight|QFont::Stretch': { isOpen: true } },
};

const objects: BindingRules = {
  classes: {
    QWindow: { isBusy: 'self.isVisible()' },
    QStandardItem: { hasOwner: 'self.model() || self.parent()', watch: 'watchItem(&self)' },
  },
  members: {
    'QGuiApplication::new|exec': {
      omit: 'the host makes the application, and runs its event loop',
    },
    'QClipboard|QDrag::setMimeData': { takes: [1], notNull: [1] },
    'QValidator::validate|fixup': { inOut: [1, 2] },
    'QUndoStack::push': { takes: [1] },
    'QStandardItem|QStandardItemModel::take*|clone': { gives: true },
    'QStandardItem|QStandardItemModel::setChild|setItem|set*HeaderItem|appendRow*|appendColumn|insertRow*|insertColumn|setItemPrototype':
      { takes: ['item', 'aitem', 'items', 'aitems'] },
    'QTextBlock::setUserData': { takes: [1] },
    'QSyntaxHighlighter::setCurrentBlockUserData': { takes: [1] },
  },
};

const text: BindingRules = {
  classes: {
    'QTextBlock|QTextFragment|QTextBlock::iterator|QTextFrame::iterator|QTextTableCell': {
      view: 'lasting',
    },
    'QTextLine|QTextInlineObject': { view: 'lasting' },
  },
};

export const guiRules: BindingRules[] = [painting, objects, text];
