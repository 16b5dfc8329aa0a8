import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { adopts, each, index, inside, modest, needs, outOfRange, plumbing } from '../phrases';

const windowFlags = 'QFlags<Qt::WindowType>';
const oddFlags = 'the flags have no type of window that this widget can be';
const notPainting = 'Qt is not painting the widget now. Call update';

export const widgets: BindingRules = {
  classes: {
    QWidget: { isBusy: 'self.isVisible()' },
    QSystemTrayIcon: { isBusy: 'self.isVisible()' },
    QSizePolicy: { application: 'none' },
    QWidgetData: { omit: plumbing },
  },
  members: {
    'QApplication::new|exec': { omit: 'the host makes the application, and runs its event loop' },
    'QMainWindow::takeCentralWidget|createPopupMenu': { gives: true },
    'QScrollArea::takeWidget': { gives: true },
    'QAbstractSpinBox::validate|fixup': { inOut: [1, 2] },
    'QAbstractSpinBox::validate': needs('isIn($2, $1.size() + 1)', outOfRange),

    'QWidget::add*Widget|insert*Widget|replaceWidget|set*Widget|addTab|insertTab|addItem|insertItem|addPage|setPage|addSubWindow|addButton|add*Bar|insertToolBar|set*Bar|set*Button|set*Header|setViewport|setLineEdit|setView|setLabel|setCheckBox|splitDockWidget|tabifyDockWidget':
      { except: ['setCurrentWidget', 'setDefaultButton', 'setEscapeButton'], ...adopts },
    'QFocusFrame::setWidget': needs('!isWithin($1, &self)', inside),
    'QWidgetAction::requestWidget': needs(
      '!self.defaultWidget() || !isWithin($1, self.defaultWidget())',
      inside,
    ),
    // Each keeps a bare pointer to these, so a script must not delete them.
    'QAbstractScrollArea::setViewport|set*ScrollBar|set*Header': { takes: [1] },
    'QAbstractSpinBox|QComboBox|QTabWidget|QCompleter|QColumnView::setLineEdit|setView|setTabBar|setPopup|setPreviewWidget':
      { takes: [1], notNull: [1] },
    'QWidget::createWindowContainer': { takes: [1] },
    'QWidget::insertAction*|insertMenu|insertSeparator|insertSection|insertWidget': {
      nullable: ['before'],
    },
    'QTabWidget|QTabBar|QMenuBar::setCornerWidget|setTabButton': { nullable: ['w', 'widget'] },

    'QWidget::mapTo|mapFrom': needs(
      '!$1 || isWithin(&self, $1)',
      'the widget is no ancestor of this one',
    ),
    'QWidget::destroy|initPainter|redirected|sharedPainter': { omit: plumbing },
    'QMainWindow::resizeDocks': needs('$1.size() == $2.size()', 'the lists differ in length'),
    'QLCDNumber::new': each('uint', '$ > 0 && isModest($)', 'the number of digits is out of range'),
    'QLineEdit::cursorForward|cursorBackward|setSelection': modest(),
    'QSplitter::moveSplitter|closestLegalPosition': needs('isIn($2, self.count())', outOfRange),
    'QSplitter::createHandle': { notNull: [0] },
    'QSplitterHandle::new': { notNull: ['parent'] },
    'QSplitterHandle::moveSplitter|closestLegalPosition': needs(
      'self.splitter()->indexOf(&self) >= 0',
      "the handle is none of its splitter's",
    ),
    'QTabBar::minimumTabSizeHint': index('self.count()'),
    'QTextEdit|QPlainTextEdit::createMimeDataFromSelection': { gives: true, notNull: [0] },
    'QGestureRecognizer::registerRecognizer': { takes: [1] },
    'QGestureRecognizer::create': { gives: true },
    'Q*::new|addSubWindow|addWidget|createWindowContainer': each(
      windowFlags,
      'suitsWidget($, false)',
      oddFlags,
    ),
    'QWidget::setWindowFlags': needs('suitsWidget($1, self.parentWidget())', oddFlags),
    'QWidget::setWindowFlag': needs(
      'suitsWidget(self.windowFlags() | $1, self.parentWidget())',
      oddFlags,
    ),
    'QWidget::setParent': each(windowFlags, 'suitsWidget($, $1)', oddFlags),
    'QWidget::paintEvent': needs('isBeingPainted(self)', notPainting),
    'QWidget::event|viewportEvent': each(
      'QEvent *',
      '$->type() != QEvent::Paint || isBeingPainted(self)',
      notPainting,
    ),
    'QColormap::initialize|cleanup': { omit: plumbing },
    'QCompleter::complete': needs(
      'self.widget() || self.completionMode() == QCompleter::InlineCompletion',
      'the completer has no widget',
    ),
    'QProgressDialog::setBar|setLabel|setCancelButton': { takes: [1] },
    'QTextEdit|QPlainTextEdit::insertFromMimeData': needs(
      '!$1->formats().isEmpty()',
      'the data is empty',
    ),
    'QWidget::setAttribute': needs('!isStateOfWidget($1)', 'only Qt sets that attribute'),
    'QWidget::overrideWindowFlags': needs(
      'suitsWidget($1, true) && $1.testFlag(Qt::Window) == self.isWindow()',
      oddFlags,
    ),
    'QAbstractScrollArea::setupViewport': needs(
      '$1 == self.viewport()',
      'the widget is not its viewport',
    ),
    'QTextBrowser::historyUrl|historyTitle': modest(),
  },
};
