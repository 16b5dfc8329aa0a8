import { parentPort } from 'node:worker_threads';
import { xxh32 } from '@node-rs/xxhash';
import Queue from 'p-queue';
import { inc } from 'semver';

const bundled = await new Queue().add(() => 7);
parentPort!.postMessage({ bundled, external: inc('1.2.3', 'minor'), addon: xxh32('') });
