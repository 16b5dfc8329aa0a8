/**
 * What the monkey never calls, since it could reach outside its folder, or would wait. An entry is
 * `Class` or `Class.member`, with `|` and `*` as in the rules, and holds for derived classes. One
 * for `setName` holds for writing the property `name` too.
 *
 * @module
 */
export const leftOut: Record<string, string[]> = {
  'changes files': [
    'QSaveFile|QTemporaryFile|QTemporaryDir|QLockFile|QSettings|QFileSystemModel|QFileDialog',
    'QImageWriter|QPdfWriter|QTextDocumentWriter',
    'QFileDevice.open|remove|rename|copy|link|moveToTrash|resize|setPermissions|setFileTime',
    'QDir.mk*|rm*|remove*|rename|setCurrent',
    'QImage|QPixmap|QPicture.save',
    'QFileOpenEvent.openFile',
  ],
  "walks the machine's files": ['QDirIterator|QDirListing|QFileSystemWatcher'],
  'starts or ends processes': [
    'QProcess|QSessionManager|QEventLoopLocker',
    'QCommandLineParser.process|show*',
    'QCoreApplication.quit|exit|setQuitLockEnabled|setQuitOnLastWindowClosed',
  ],
  'opens URLs': ['QDesktopServices', '*.setOpenExternalLinks'],
  'loads libraries': [
    'QLibrary|QPluginLoader|QGenericPluginFactory',
    'QCoreApplication.*LibraryPath*',
  ],
  'talks to other processes': [
    'QSharedMemory|QSystemSemaphore|QSocketNotifier|QSystemTrayIcon',
    'QApplication.beep',
    'QWindow.fromWinId',
    'QWidget.create',
  ],
  'could reach any of these by name': [
    'QMetaProperty.write*|reset*',
    'QMetaMethod|QMetaObject.invoke*|newInstance',
  ],
  'sleeps, or waits for input': [
    '*.exec|waitFor*|showMenu|aboutQt',
    '*.contextMenuEvent',
    'QContextMenuEvent|QGraphicsSceneContextMenuEvent.new',
    'QThread.*sleep',
    'QEventLoop|QCoreApplication.processEvents',
    'QMessageBox.about|critical|information|question|warning',
    'QColorDialog|QFontDialog|QInputDialog.get*',
    'QAbstractItemView.startDrag',
  ],
};

/** Tells whether a member of a class with that lineage is among the entries. */
export function matcherOf(entries: string[]): (lineage: string[], member?: string) => boolean {
  const patterns = entries.map((entry) =>
    entry.split('.').map((names) => new RegExp(`^(${names.replaceAll('*', '[\\w:]*')})$`)),
  );
  const ofLineage = new Map<string[], RegExp[][]>();
  return (lineage, member = '') => {
    if (!ofLineage.has(lineage))
      ofLineage.set(
        lineage,
        patterns.filter(([classes]) => lineage.some((name) => classes.test(name))),
      );
    return ofLineage.get(lineage)!.some(([, members]) => !members || members.test(member));
  };
}
