// The package has no types. These cover what the example uses.
declare module 'x11' {
  type Callback<T> = (error: Error | null | undefined, result: T) => void;

  export type XEvent =
    | { name: 'MotionNotify'; x: number; y: number }
    | { name: 'ButtonPress'; x: number; y: number; keycode: number }
    | { name: 'ConfigureNotify'; width: number; height: number }
    | { name: 'ClientMessage'; message_type: number; data: number[] }
    | { name: 'Expose'; count: number }
    | { name: 'DestroyNotify' };

  export interface Client {
    readonly atoms: Record<'ATOM' | 'STRING' | 'WM_NAME', number>;
    readonly screenNum: number | string;
    on(name: 'event', listener: (event: XEvent) => void): void;
    on(name: 'error', listener: (error: Error & { badParam?: number }) => void): void;
    sync(done: Callback<void>): void;
    terminate(): void;

    AllocID(): number;
    InternAtom(onlyIfExists: boolean, name: string, done: Callback<number>): void;
    CreateWindow(
      id: number,
      parent: number,
      ...geometry: [x: number, y: number, width: number, height: number]
    ): void;
    ChangeWindowAttributes(
      id: number,
      values: { backgroundPixel: number; eventMask: number },
    ): void;
    ChangeProperty(
      mode: 0,
      window: number,
      name: number,
      type: number,
      format: 8 | 32,
      data: string | number[],
    ): void;
    MapWindow(id: number): void;
    DestroyWindow(id: number): void;

    CreatePixmap(id: number, screenOf: number, depth: number, width: number, height: number): void;
    CreateGC(id: number, drawable: number, values: { graphicsExposures: 0 | 1 }): void;
    ChangeGC(id: number, values: { foreground: number }): void;
    PolyFillRectangle(drawable: number, gc: number, rectangles: number[]): void;
    PolyText8(drawable: number, gc: number, x: number, y: number, items: string[]): void;
    CopyArea(
      source: number,
      target: number,
      gc: number,
      ...area: [fromX: number, fromY: number, x: number, y: number, width: number, height: number]
    ): void;
  }

  export interface Screen {
    readonly root: number;
    readonly root_depth: number;
  }

  export interface Display {
    readonly client: Client;
    readonly screen: readonly Screen[];
  }

  export const eventMask: Record<
    'ButtonPress' | 'Exposure' | 'PointerMotion' | 'StructureNotify',
    number
  >;

  export function createClient(
    options: { display: string; shm: boolean; disableBigRequests: boolean },
    done: Callback<Display>,
  ): Client;
}
