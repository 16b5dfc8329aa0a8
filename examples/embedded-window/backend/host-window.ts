import { promisify } from 'node:util';
import { signal, type Int } from 'qtnode';
import { createClient, eventMask, type Client, type XEvent } from 'x11';
import { BACKGROUND, BARS, Panel, WIDTH } from './panel';

/**
 * A native X11 window that Qt neither made nor owns. It measures in the server's pixels.
 *
 * @qmlUncreatable
 */
export class HostWindow {
  /** The strip on the left that the host keeps for itself. */
  readonly panelWidth: Int = WIDTH;

  readonly pointerMoved = signal<[x: Int, y: Int]>();
  readonly pointerPressed = signal<[x: Int, y: Int, button: Int]>();
  readonly resized = signal<[width: Int, height: Int]>();
  /** The user has asked to close the window. It stays open until `close` is called. */
  readonly closeRequested = signal();

  #x: Client | undefined;
  #id = 0;
  #panel: Panel | undefined;
  #width = 820;
  #height = 440;
  #protocols = 0;
  #deleteWindow = 0;
  #pointer: { x: number; y: number } | undefined;
  #rates: number[] = [];

  get width(): Int {
    return this.#width;
  }

  get height(): Int {
    return this.#height;
  }

  /** Shows the window, and returns its handle. */
  async open(): Promise<number> {
    const display = process.env.DISPLAY;
    if (!display) throw new Error('This example needs an X server, but DISPLAY is not set');
    const options = { display, shm: false, disableBigRequests: true };
    const { client: x, screen: screens } = await promisify(createClient)(options);
    const screen = screens[Number(x.screenNum)];
    this.#x = x;
    x.on('event', (event) => this.#handle(event));
    x.on('error', (error) => {
      // Another client may destroy the window while a drawing is on its way.
      if (error.badParam !== id) throw error;
    });

    const id = x.AllocID();
    const atom = promisify(x.InternAtom.bind(x));
    this.#protocols = await atom(false, 'WM_PROTOCOLS');
    this.#deleteWindow = await atom(false, 'WM_DELETE_WINDOW');

    const { ButtonPress, Exposure, PointerMotion, StructureNotify } = eventMask;
    x.CreateWindow(id, screen.root, 0, 0, this.#width, this.#height);
    x.ChangeWindowAttributes(id, {
      backgroundPixel: BACKGROUND,
      eventMask: ButtonPress | Exposure | PointerMotion | StructureNotify,
    });
    x.ChangeProperty(0, id, x.atoms.WM_NAME, x.atoms.STRING, 8, 'Embedded window');
    x.ChangeProperty(0, id, this.#protocols, x.atoms.ATOM, 32, [this.#deleteWindow]);
    this.#id = id;
    this.#panel = new Panel(x, screen, id);
    x.MapWindow(id);

    // Qt has a connection of its own, so the server must know the window before Qt names it.
    await promisify(x.sync.bind(x))();
    return id;
  }

  /** Draws where the pointer is, measured from the view's corner. */
  showPointer(x: number, y: number): void {
    this.#pointer = { x: Math.round(x), y: Math.round(y) };
    this.#draw();
  }

  /** Adds a bar to the graph of the view's frame rate. */
  showFrameRate(framesPerSecond: number): void {
    this.#rates = [...this.#rates, framesPerSecond].slice(-BARS);
    this.#draw();
  }

  /** Destroys the window. */
  close(): void {
    if (this.#id) this.#x?.DestroyWindow(this.#id);
    this.#id = 0;
  }

  /** Called when Qt destroys the object. The server frees all that the connection made. */
  dispose(): void {
    this.#id = 0;
    this.#x?.terminate();
  }

  #handle(event: XEvent): void {
    switch (event.name) {
      case 'MotionNotify':
        return this.pointerMoved.emit(event.x, event.y);
      case 'ButtonPress':
        return this.pointerPressed.emit(event.x, event.y, event.keycode);
      case 'ConfigureNotify':
        if (event.width === this.#width && event.height === this.#height) return;
        this.#width = event.width;
        this.#height = event.height;
        this.#draw();
        return this.resized.emit(event.width, event.height);
      case 'ClientMessage':
        if (event.message_type === this.#protocols && event.data[0] === this.#deleteWindow)
          this.closeRequested.emit();
        return;
      case 'Expose':
        if (event.count === 0) this.#draw();
        return;
      case 'DestroyNotify':
        this.#id = 0;
    }
  }

  #draw(): void {
    if (!this.#id) return;
    this.#panel?.draw({
      viewWidth: Math.max(this.#width - WIDTH, 1),
      viewHeight: this.#height,
      pointer: this.#pointer,
      rates: this.#rates,
    });
  }
}
