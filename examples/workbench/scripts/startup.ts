import { host } from 'qtnode';
import { QMdiArea } from 'qtnode/widgets';
import type { Activity } from '../activity';

declare module 'qtnode' {
  interface Host {
    readonly activity: Activity;
  }
}

host.area.subWindowActivated.connect((window) => {
  if (window) host.activity.record(window.windowTitle);
});

const menu = host.window.menuBar().addMenu('&Window');
menu.addAction('&Tile', () => host.area.tileSubWindows());
menu.addAction('&Cascade', () => host.area.cascadeSubWindows());
menu.addSeparator();
const tabs = menu.addAction('Ta&bs');
tabs.checkable = true;
tabs.toggled.connect((isOn) => {
  host.area.viewMode = isOn ? QMdiArea.TabbedView : QMdiArea.SubWindowView;
});

host.window.log('Choose a script above. Edit it and choose it again: nothing needs building.');
