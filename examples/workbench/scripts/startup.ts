import { host } from 'qtnode';
import type { Activity } from '../activity';

declare module 'qtnode' {
  interface Host {
    readonly activity: Activity;
  }
}

host.area.subWindowActivated.connect((window) => {
  if (window) host.activity.record(window.windowTitle);
});

host.window.log('Choose a script above. Edit it and choose it again: nothing needs building.');
