import { signal, type Int } from 'qtnode';

/** The far end of each single crossing. `HandWrittenSubject` and the Python peer mirror it. */
export class Subject {
  value: Int = 1;
  readonly ticked = signal<[index: Int]>();

  add(a: Int, b: Int): Int {
    return a + b;
  }

  echo(text: string): string {
    return text;
  }

  burst(count: Int): void {
    for (let i = 0; i < count; i++) this.ticked.emit(i);
  }
}
