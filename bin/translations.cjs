// What the target of qtnode_add_translations runs. Its flags are no public interface.
require('./typescript-hook.cjs');
require('../src-ts/translations/main');
