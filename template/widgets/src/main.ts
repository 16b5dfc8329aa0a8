import { deferred, loadUi, tr, type Ui_Window } from 'qtnode';
import { QMessageBox } from 'qtnode/widgets';

const title = 'My App';
const window = loadUi<Ui_Window>('qrc:/App/src/window.ui');
window.windowTitle = title;

let count = 0;
window.countButton.clicked.connect(() => {
  window.countLabel.text = String(++count);
});

const help = window.menuBar().addMenu(tr('&Help'));
help.addAction(tr('&About')).triggered.connect(async () => {
  // A dialog has an event loop of its own. With `deferred`, Node keeps running meanwhile.
  await deferred(QMessageBox).about(window, title, tr('Made with qtnode.'));
});

window.show();
