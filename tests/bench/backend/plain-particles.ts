// The classes of wrapped-particles.ts. No export or getter reaches these, so nothing tracks them.

class PublicParticle {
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

class PrivateParticle {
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

const publicParticle = new PublicParticle();
const privateParticle = new PrivateParticle();

export function advancePlainPublic(count: number): number {
  return publicParticle.advance(count);
}

export function advancePlainPrivate(count: number): number {
  return privateParticle.advance(count);
}
