import { once } from 'node:events';
import { watch } from 'chokidar';

export async function use(folder) {
  const watcher = watch(folder);
  const [event, path, stats] = await once(watcher, 'all');
  await watcher.close();
  return `${event} ${path === folder} ${stats.isDirectory()}`;
}
