import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { bounded, each, index, modest, needs, outOfRange, plumbing } from '../phrases';

export const painting: BindingRules = {
  classes: {
    'QBrush|QColor|QColorSpace|QColorTransform|Q*Gradient|QImage*|QKeySequence|QMatrix4x4|QPageLayout|QPageSize|QPainter|QPainterPath*|QPen|QPolygon*|QQuaternion|QRegion|QRgba64|QTransform|QVector2D|QVector3D|QVector4D':
      { application: 'none' },
    QImage: { isValue: true, weight: 'self.sizeInBytes()' },
    QPixmap: { isValue: true, weight: 'qint64(self.width()) * self.height() * 4' },
    QPicture: { isValue: true },
    QPainter: { endOfCall: 'endIfOnWindow(self);' },
    // Qt passes a part of a larger object as each of these.
    'QPaintEngineState|QTextItem': { isValue: false },
    'QBrushData*': { omit: plumbing },
  },
  members: {
    '::qRed|qGreen|qBlue|qAlpha|qRgb|qRgba|qGray|qIsGray|qPremultiply|qUnpremultiply': {
      application: 'none',
    },
    'QColor::new(unsigned int)': { explicit: true },
    'QPainter::*': {
      except: ['begin', 'end', 'isActive', 'device'],
      ...needs(
        'self.isActive()',
        'the painter is not active. It has ended, or its device cannot be painted now, as a widget cannot outside its paintEvent',
      ),
    },
    'QPainter::begin|end': { ownedOnly: true },
    'QPainter|QBrush::drawText|drawStaticText|drawGlyphRun|boundingRect|font|fontMetrics|fontInfo|texture':
      { application: 'QGuiApplication' },
    'QImage|QPixmap|QPicture::*': {
      ifChanging: true,
      ...needs('!self.paintingActive()', 'a painter is still at work on it'),
    },
    'QImage|QPixmap|QPicture::swap': needs(
      '!$1.paintingActive()',
      'a painter is still at work on it',
    ),
    'QImage::color': index('self.colorCount()'),
    'QImage::setColorCount': modest(),
    'QImage|QPixmap::scaled*': modest(),
    'QPolygon::point|setPoint': index('self.size()'),
    'QPolygon::putPoints': { ...bounded(), ...needs('$2 <= $3.size()', outOfRange) },
    'QPolygon::putPoints(QPolygon)': needs('qint64($2) + $4 <= $3.size()', outOfRange),
    'QPainterPath::elementAt|setElementPositionAt': index('self.elementCount()'),
    'QPainterPath::reserve': bounded(),
    'QMatrix4x4::row|column|setRow|setColumn': index('4'),
    'QRegion::begin|cbegin|end|cend': {
      omit: 'it is a C++ iterator, which nothing could keep from dangling',
    },
    'QPaintEngineState|QTextItem::new': { omit: plumbing },
    'QPaintEngine::setActive|fix_neg_rect': { omit: plumbing },
    'QPaintEngine|QBackingStore::*': { ifChanging: true, ownedOnly: true },
    'QPaintEngine::draw*|painter|*Dirty|syncState': needs(
      'self.isActive()',
      'no painter is using the engine',
    ),
    'QBackingStore::paintDevice|beginPaint|endPaint|flush|scroll': needs(
      'self.window()->handle() && !self.size().isEmpty()',
      'its window must have been created, and it must have a size',
    ),
    'QIcon::new(QIconEngine *)': { takes: [1] },
    'QIconEngine::clone': { gives: true, notNull: [0], fallback: 'new BlankIconEngine' },
    'QIconEnginePlugin|QImageIOPlugin|QGenericPlugin::create': { gives: true },
    'QPainter::begin': needs('!self.isActive()', 'the painter is already active'),
    'Q*::*': each('QPainter *', '!$ || $->isActive()', 'the painter is not active'),
    'QPalette::setCurrentColorGroup': needs(
      '$1 < QPalette::NColorGroups',
      'it must be Active, Inactive or Disabled',
    ),
  },
  enums: { 'QFont::Weight|QFont::Stretch': { isOpen: true } },
};
