import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { adopts, index, inside, modest, needs, outOfRange, plumbing } from '../phrases';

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

    'QWidget::add*Widget|insert*Widget|replaceWidget|set*Widget|addTab|insertTab|addItem|insertItem|addPage|setPage|addSubWindow|addButton|add*Bar|insertToolBar|set*Bar|set*Button|set*Header|setViewport|setupViewport|setLineEdit|setView|setLabel|setCheckBox|splitDockWidget|tabifyDockWidget':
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
    'QLCDNumber::new': modest(),
    'QLineEdit::cursorForward|cursorBackward': modest(),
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
  },
};
