/** Keeps a plugin in a loop from burying the main thread in messages. */
export class RateLimit {
  readonly #perSecond: number;
  readonly #onFirstRefusal: () => void;
  #second = 0;
  #count = 0;

  constructor(perSecond: number, onFirstRefusal: () => void) {
    this.#perSecond = perSecond;
    this.#onFirstRefusal = onFirstRefusal;
  }

  allows(): boolean {
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.#second) {
      this.#second = second;
      this.#count = 0;
    }
    if (this.#count++ === this.#perSecond) this.#onFirstRefusal();
    return this.#count <= this.#perSecond;
  }
}
