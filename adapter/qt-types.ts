/**
 * Qt's own value types, which are plain data in TypeScript. The build writes this list into
 * `qtnode/detail/wire.h`, so C++, the adapter and the generator all go by it.
 *
 * @module
 */

/** The fields of each form. A text is what QVariant converts the value to. */
export const qtForms = {
  text: [],
  point: ['x', 'y'],
  size: ['width', 'height'],
  rect: ['x', 'y', 'width', 'height'],
} satisfies Record<string, string[]>;

export interface QtType {
  /** The class, and its constant in QMetaType. */
  cpp: string;
  form: keyof typeof qtForms;
  /** Whether its fields are integers. */
  isWhole?: boolean;
  /** What the `qtnode` module calls it, with the header that declares it. */
  exported?: { name: string; header: string };
}

export const qtTypes: QtType[] = [
  { cpp: 'QColor', form: 'text', exported: { name: 'Color', header: 'QtGui/QColor' } },
  { cpp: 'QPointF', form: 'point', exported: { name: 'Point', header: 'QtCore/QRect' } },
  { cpp: 'QSizeF', form: 'size', exported: { name: 'Size', header: 'QtCore/QRect' } },
  { cpp: 'QRectF', form: 'rect', exported: { name: 'Rect', header: 'QtCore/QRect' } },
  { cpp: 'QPoint', form: 'point', isWhole: true },
  { cpp: 'QSize', form: 'size', isWhole: true },
  { cpp: 'QRect', form: 'rect', isWhole: true },
  { cpp: 'QChar', form: 'text' },
  { cpp: 'QDate', form: 'text' },
  { cpp: 'QFont', form: 'text' },
  { cpp: 'QKeySequence', form: 'text' },
  { cpp: 'QTime', form: 'text' },
  { cpp: 'QUuid', form: 'text' },
];

export function exportedQtType(name: string | undefined): QtType | undefined {
  return qtTypes.find(({ exported }) => exported !== undefined && exported.name === name);
}
