// Shows what becomes of a script's error.
import { host } from 'qtnode';

host.area.findChild('noSuchWindow')!.close();
