import { host } from 'qtnode';

host.area.cascadeSubWindows();
