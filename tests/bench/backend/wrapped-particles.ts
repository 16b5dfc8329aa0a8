// Keep these the same as the classes in workloads/plain.cjs.

export class PublicParticle {
  position = 0;
  velocity = 0.5;
  steps = 0;

  advance(count: number): number {
    this.position = this.steps = 0;
    for (let i = 0; i < count; i++) {
      this.position += this.velocity;
      this.steps++;
    }
    return this.position + this.steps;
  }
}

export class PrivateParticle {
  #position = 0;
  #velocity = 0.5;
  #steps = 0;

  advance(count: number): number {
    this.#position = this.#steps = 0;
    for (let i = 0; i < count; i++) {
      this.#position += this.#velocity;
      this.#steps++;
    }
    return this.#position + this.#steps;
  }
}
