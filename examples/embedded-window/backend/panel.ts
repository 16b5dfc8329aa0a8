import type { Client, Screen } from 'x11';

export const WIDTH = 240;
export const BACKGROUND = 0xeceae4;
/** How many frame rates the graph has room for. */
export const BARS = 40;

const HEIGHT = 440;
const INK = 0x1d232c;
const QUIET = 0x6b7280;
const PAPER = 0xffffff;
const GRID = 0xdcd9d0;
const POINTER = 0xe0483a;
const RATE = 0x2468b4;

export interface PanelState {
  viewWidth: number;
  viewHeight: number;
  pointer: { x: number; y: number } | undefined;
  rates: readonly number[];
}

/** The strip that the host draws by itself, with core X11 requests. */
export class Panel {
  readonly #x: Client;
  readonly #window: number;
  // Drawing straight into the window would flicker.
  readonly #buffer: number;
  readonly #gc: number;

  constructor(x: Client, screen: Screen, window: number) {
    this.#x = x;
    this.#window = window;
    this.#buffer = x.AllocID();
    this.#gc = x.AllocID();
    x.CreatePixmap(this.#buffer, screen.root, screen.root_depth, WIDTH, HEIGHT);
    x.CreateGC(this.#gc, this.#buffer, { graphicsExposures: 0 });
  }

  draw(state: PanelState): void {
    this.#fill(BACKGROUND, 0, 0, WIDTH, HEIGHT);
    this.#text(INK, 38, 'HOST WINDOW');
    this.#text(QUIET, 58, 'Made and drawn by TypeScript,');
    this.#text(QUIET, 74, 'with the npm package x11.');
    this.#drawPointer(state);
    this.#drawRates(state.rates);
    this.#x.CopyArea(this.#buffer, this.#window, this.#gc, 0, 0, 0, 0, WIDTH, HEIGHT);
  }

  #drawPointer({ pointer, viewWidth, viewHeight }: PanelState): void {
    this.#text(INK, 118, `Pointer in QML: ${pointer ? `${pointer.x}, ${pointer.y}` : '-'}`);
    this.#frame(130, 150);
    if (!pointer) return;
    // During a drag the pointer can be outside the view.
    const share = (value: number, whole: number) => Math.min(Math.max(value / whole, 0), 1);
    const x = 20 + Math.round(200 * share(pointer.x, viewWidth));
    const y = 130 + Math.round(150 * share(pointer.y, viewHeight));
    this.#fill(GRID, x, 130, 1, 150, 20, y, 200, 1);
    this.#fill(POINTER, x - 4, y - 4, 9, 9);
  }

  #drawRates(rates: readonly number[]): void {
    this.#text(INK, 320, `QML frames a second: ${rates.at(-1)?.toFixed(0) ?? '-'}`);
    this.#frame(332, 88);
    const top = Math.max(75, ...rates);
    const bars = rates.flatMap((rate, index) => {
      const height = Math.round((84 * rate) / top);
      return [20 + 5 * index, 420 - height, 4, height];
    });
    this.#fill(RATE, ...bars);
  }

  #frame(y: number, height: number): void {
    this.#fill(GRID, 19, y - 1, 202, height + 2);
    this.#fill(PAPER, 20, y, 200, height);
  }

  #fill(foreground: number, ...rectangles: number[]): void {
    this.#x.ChangeGC(this.#gc, { foreground });
    this.#x.PolyFillRectangle(this.#buffer, this.#gc, rectangles);
  }

  #text(foreground: number, y: number, text: string): void {
    this.#x.ChangeGC(this.#gc, { foreground });
    this.#x.PolyText8(this.#buffer, this.#gc, 20, y, [text]);
  }
}
