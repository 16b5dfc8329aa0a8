import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasDisplay } from '../setup/display';
import { packageRoot } from '../setup/package-root';
import { Failure, report } from '../setup/report';
import { run } from '../setup/run';
import { setUp } from './set-up';
import { build, buildFolder } from './build';

const programOf = (example: string): string => join(buildFolder, 'examples', example, example);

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
  run([programOf('chronometer')], { env, timeout: 60_000 });
  if (!statSync(screenshot, { throwIfNoEntry: false })?.size) {
    throw new Failure(`The chronometer quit without saving ${screenshot}.`);
  }
  report(`Saved a screenshot: ${screenshot}`);
}

/** Builds an example and shows it. Without a display, the Chronometer is shown as a picture. */
export function start([example = 'chronometer', ...args]: string[]): void {
  const examples = readdirSync(join(packageRoot, 'examples'));
  if (!examples.includes(example))
    throw new Failure(`There is no example "${example}". Choose from ${examples.join(', ')}.`);
  if (example !== 'chronometer' && !hasDisplay())
    throw new Failure(`The example ${example} needs a display.`);
  setUp();
  build(example);
  if (hasDisplay()) run([programOf(example), ...args]);
  else takeScreenshot();
}
