/**
 * What can still crash or hang the host, in the form of left-out.ts. `--unguarded` calls it too.
 * `answersIn_count` is the prank `answers` in an override of `count`.
 */
export const unguarded: Record<string, string[]> = {
  'an override lies about what a layout holds': [
    'QLayoutItem|QGraphicsLayoutItem.*In_count|*In_itemAt|*In_takeAt|*In_removeAt|*In_layout|*In_widget',
    'QGraphicsLayout.addChildLayoutItem',
  ],
  'an override empties what Qt is in the middle of using': [
    'QTextDocument|QWidget|QMimeData.clearsIn_*',
    'QTextDocument.disposesIn_clear',
  ],
  'Qt goes on pointing at what the script then deletes': [
    'QMovie.setDevice',
    'QWidgetItem.*',
    'QAccessibleWidget.parent',
  ],
  "nothing public tells the object's state": ['QTextLine.setNumColumns'],
  'Qt does not check where data is dropped': ['QConcatenateTablesProxyModel.*ropMimeData'],
  'a style needs the widget for some elements': ['QStyle.subElementRect'],
  "Qt's parser fails on some texts": [
    'QDateTimeEdit.validate|dateTimeFromText|fixup|answersIn_textFromDateTime',
  ],
};
