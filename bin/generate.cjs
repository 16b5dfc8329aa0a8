// What CMake runs during a build. Its flags are no public interface.
require('./typescript-hook.cjs');
require('../src-ts/commands/main');
