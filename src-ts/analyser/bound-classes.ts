/**
 * What the analyser must know of the classes that `qtnode_add_bindings` declares.
 *
 * @module
 */
import type ts from 'typescript';
import type { BoundValue } from '../../adapter/schema';
import { isBindingsFile } from '../bindings-build/bound-modules';
import { bindingsSpecifier } from '../bundle/bindings-imports';

/** Whether it is such a class or extends one. Each has a brand, such as `'is QWidget'`. */
export function isBound(type: ts.Type): boolean {
  const isBrand = ({ name, declarations }: ts.Symbol): boolean =>
    name.startsWith('is ') &&
    !!declarations?.some((node) => isBindingsFile(node.getSourceFile().fileName));
  return type.getProperties().some(isBrand);
}

/** The classes that QVariant knows in every program, by module. */
const variantClasses = {
  core: `QBitArray QDate QDateTime QEasingCurve QLine QLineF QLocale QModelIndex QPersistentModelIndex
    QPoint QPointF QRect QRectF QRegularExpression QSize QSizeF QTime QUrl QUuid`,
  gui: `QBitmap QBrush QColor QColorSpace QCursor QFont QIcon QImage QKeySequence QMatrix4x4 QPalette
    QPen QPixmap QPolygon QPolygonF QQuaternion QRegion QTextFormat QTextLength QTransform QVector2D
    QVector3D QVector4D`,
  widgets: 'QSizePolicy',
};

/** Says which of those the type is, if any. A subclass is none, since a copy would lose what it adds. */
export function variantClassOf(type: ts.Type): Omit<BoundValue, 'mayBeAbsent'> | undefined {
  const { name = '', valueDeclaration } = type.getSymbol() ?? {};
  const [module] =
    Object.entries(variantClasses).find(([, names]) => names.split(/\s+/).includes(name)) ?? [];
  if (!module || !valueDeclaration) return undefined;
  return isBindingsFile(valueDeclaration.getSourceFile().fileName) ? { module, name } : undefined;
}

/** What to do about an import of bindings that the target lacks. Empty for any other error. */
export function adviceOnImport({ file, start = 0, length = 0, code }: ts.Diagnostic): string {
  const cannotFindModule = [2307, 2882];
  const specifier = file?.text.slice(start + 1, start + length - 1) ?? '';
  return cannotFindModule.includes(code) && bindingsSpecifier.test(specifier)
    ? ' Bind it for this target with qtnode_add_bindings.'
    : '';
}
