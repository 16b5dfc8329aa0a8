// The classes of backend/wrapped-particles.ts and wrapped-arrays.ts. This file is loaded at run time,
// so it has no barriers, and nothing tracks its objects.
'use strict';

class PublicParticle {
  position = 0;
  velocity = 0.5;
  steps = 0;

  advance(count) {
    this.position = this.steps = 0;
    for (let i = 0; i < count; i++) {
      this.position += this.velocity;
      this.steps++;
    }
    return this.position + this.steps;
  }
}

class PrivateParticle {
  #position = 0;
  #velocity = 0.5;
  #steps = 0;

  advance(count) {
    this.#position = this.#steps = 0;
    for (let i = 0; i < count; i++) {
      this.#position += this.#velocity;
      this.#steps++;
    }
    return this.#position + this.#steps;
  }
}

class Arrays {
  numbers;
  samples;

  constructor(size) {
    this.numbers = Array.from({ length: size }, (_, i) => i + 0.5);
    this.samples = Array.from({ length: size }, (_, i) => ({ value: i + 0.5 }));
  }

  readNumbers(passes) {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.numbers.length; i++) sum += this.numbers[i];
    return sum;
  }

  readSamples(passes) {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++)
      for (const sample of this.samples) sum += sample.value;
    return sum;
  }

  writeNumbers(passes) {
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.numbers.length; i++) this.numbers[i] = i + pass;
    return this.numbers[0];
  }

  writeSamples(passes) {
    for (let pass = 0; pass < passes; pass++)
      for (const sample of this.samples) sample.value = pass;
    return this.samples[0].value;
  }

  writeByIndex(passes) {
    for (let pass = 0; pass < passes; pass++)
      for (let i = 0; i < this.samples.length; i++) this.samples[i].value = pass;
    return this.samples[0].value;
  }
}

module.exports = { Arrays, PrivateParticle, PublicParticle };
