import { host } from 'qtnode';

host.area.tileSubWindows();
