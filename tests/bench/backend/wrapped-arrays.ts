import type { Int } from 'qtnode';

export interface Sample {
  value: number;
}

/** Keep its loops the same as those in workloads/plain.cjs. */
export class Arrays {
  numbers: number[];
  samples: Sample[];

  constructor(size: Int) {
    this.numbers = Array.from({ length: size }, (_, i) => i + 0.5);
    this.samples = Array.from({ length: size }, (_, i) => ({ value: i + 0.5 }));
  }

  readNumbers(passes: Int): number {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.numbers.length; i++) sum += this.numbers[i];
    return sum;
  }

  readSamples(passes: Int): number {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++)
      for (const sample of this.samples) sum += sample.value;
    return sum;
  }

  writeNumbers(passes: Int): number {
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.numbers.length; i++) this.numbers[i] = i + pass;
    return this.numbers[0];
  }

  writeSamples(passes: Int): number {
    for (let pass = 0; pass < passes; pass++)
      for (const sample of this.samples) sample.value = pass;
    return this.samples[0].value;
  }

  writeByIndex(passes: Int): number {
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.samples.length; i++) this.samples[i].value = pass;
    return this.samples[0].value;
  }

  get count(): Int {
    return this.samples.length;
  }

  add(value: number): void {
    this.samples.push({ value });
  }

  truncate(size: Int): void {
    this.samples.length = size;
  }
}
