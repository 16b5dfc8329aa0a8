import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasDisplay } from '../setup/display';
import { Failure, report } from '../setup/report';
import { run } from '../setup/run';
import { setUp } from './set-up';
import { build, buildFolder } from './build';

const program = join(buildFolder, 'examples', 'chronometer', 'chronometer');

function takeScreenshot(): void {
  const screenshot = join(buildFolder, 'chronometer.png');
  rmSync(screenshot, { force: true });
  report('There is no display, so the chronometer runs off screen');
  const env = {
    ...process.env,
    QT_QPA_PLATFORM: 'offscreen',
    QT_QUICK_BACKEND: 'software',
    CHRONOMETER_SCREENSHOT: screenshot,
  };
  run([program], { env, timeout: 60_000 });
  if (!statSync(screenshot, { throwIfNoEntry: false })?.size) {
    throw new Failure(`The chronometer quit without saving ${screenshot}.`);
  }
  report(`Saved a screenshot: ${screenshot}`);
}

/** Builds the Chronometer example and shows it, in a window or else as a picture. */
export function start(): void {
  setUp();
  build('chronometer');
  if (hasDisplay()) run([program]);
  else takeScreenshot();
}
