import { type Int, tr } from 'qtnode';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const FRAME = 16;

/** A stopwatch with laps. In QML each getter is a property that notifies by itself. */
export class Stopwatch {
  /** The number of the last lap, or 0 before the first. */
  lapNumber: Int = 0;

  #elapsed = 0;
  #lapStart = 0;
  #lapEnd = 0;
  #origin = 0;
  #timer: NodeJS.Timeout | undefined;

  get running(): boolean {
    return this.#timer !== undefined;
  }

  get canReset(): boolean {
    return !this.running && this.#elapsed > 0;
  }

  get timeText(): string {
    return format(this.#elapsed);
  }

  get lapLabel(): string {
    return this.lapNumber > 0 ? tr('Lap %1', { args: [this.lapNumber] }) : tr('Lap');
  }

  get lapText(): string {
    return this.lapNumber > 0 ? format(this.#lapEnd - this.#lapStart) : '--:--.--';
  }

  get secondAngle(): number {
    return angle(this.#elapsed, MINUTE);
  }

  get minuteAngle(): number {
    return angle(this.#elapsed, 30 * MINUTE);
  }

  /** Where the second hand stood when the last lap ended. */
  get lapAngle(): number {
    return angle(this.#lapEnd, MINUTE);
  }

  start(): void {
    if (this.running) return;
    this.#origin = performance.now() - this.#elapsed;
    this.#timer = setInterval(() => this.#tick(), FRAME);
  }

  stop(): void {
    if (!this.running) return;
    this.#tick();
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  lap(): void {
    if (!this.running) return;
    this.#tick();
    this.#lapStart = this.#lapEnd;
    this.#lapEnd = this.#elapsed;
    this.lapNumber++;
  }

  reset(): void {
    if (!this.canReset) return;
    this.#elapsed = this.#lapStart = this.#lapEnd = this.lapNumber = 0;
  }

  /** Called when Qt destroys the object. */
  dispose(): void {
    this.stop();
  }

  // Timers run late and the date can jump, so the time comes from the monotonic clock.
  #tick(): void {
    this.#elapsed = performance.now() - this.#origin;
  }
}

/** Degrees past twelve for a hand that turns once in each period. */
function angle(ms: number, period: number): number {
  return (360 * (ms % period)) / period;
}

/** Minutes, seconds and hundredths, as in 01:23.45. */
function format(ms: number): string {
  const pad = (value: number) => String(Math.floor(value)).padStart(2, '0');
  return `${pad(ms / MINUTE)}:${pad((ms % MINUTE) / SECOND)}.${pad((ms % SECOND) / 10)}`;
}
