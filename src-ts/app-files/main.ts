/**
 * Prints what `findAppFiles` finds.
 *
 * Arguments: the app's folder, `all`, `used` or `widgets`, and the QML files that are listed.
 *
 * @module
 */
import { describeAppFiles, findAppFiles, findWidgetsAppFiles } from './find';

const [root, mode, ...listed] = process.argv.slice(2);
const found =
  mode === 'widgets'
    ? findWidgetsAppFiles(root)
    : findAppFiles(root, mode === 'all' ? undefined : listed);
process.stdout.write(describeAppFiles(found));
