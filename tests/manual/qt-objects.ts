import { deferred, dispose, host, loadUi, type QObject, type Ui_Form } from 'qtnode';

export async function shout(): Promise<void> {
  const timer = new host.QTimer();
  timer.interval = 5;
  timer.timeout.connect(() => (host.editor.text = host.editor.text.toUpperCase()));
  timer.start();
  await timer.timeout.once();
  dispose(timer);
}

export async function askName(): Promise<string | undefined> {
  const form = loadUi<Ui_Form>('../host/form.ui');
  form.okButton.clicked.connect(() => form.accept());
  form.nameEdit.text = 'Ada';
  const user = setInterval(() => form.visible && (clearInterval(user), form.okButton.click()));
  const accepted = await deferred(form).exec();
  const name = accepted ? form.nameEdit.text : undefined;
  dispose(form);
  return name;
}

export const parentOf = (object: QObject): QObject | null => object.parent();

/** Never called. The build fails unless each of these is an error. */
export function mistakes(): void {
  // @ts-expect-error a misspelt member
  void host.editor.txet;
  // @ts-expect-error a wrong type
  host.editor.text = 1;
  // @ts-expect-error an object that is not exposed
  void host.editr;
  // @ts-expect-error a read-only property
  host.device.serial = '';
  // @ts-expect-error a wrong argument of a signal
  host.device.levelChanged.connect((level: string) => level);
  // @ts-expect-error a widget that the form lacks
  void loadUi<Ui_Form>('').okButon;

  const { device } = host;
  device.big = device.readings[0].place.x + device.Mode.Busy + device.Fast;
  device.measured.connect((reading, by) => by?.describe(reading.unit, '!'));
  void device.measure().then((text) => text.length);
}
