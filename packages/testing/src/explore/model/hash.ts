/** The 32-bit FNV-1a hash of a text's UTF-16 code units. Replay strings depend on it. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  }
  return state >>> 0;
}

/** That hash as eight hex digits. */
export function digest(text: string): string {
  return hash(text).toString(16).padStart(8, '0');
}

/** Folds a whole number into a hash. Nothing that is kept depends on it. */
export function mix(state: number, value: number): number {
  const bits = Math.imul(state ^ value, 0x9e3779b1) + 0x7f4a7c15;
  return bits ^ (bits >>> 15);
}

/** A running hash of numbers, wide enough that two runs never share one by chance. */
export class Fingerprint {
  private low = 1;
  private high = 2;

  add(value: number): this {
    const whole = value | 0;
    this.fold(whole);
    if (whole !== value) this.fold((value * 2 ** 20) | 0).fold((value / 2 ** 12) | 0);
    return this;
  }

  get value(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }

  private fold(whole: number): this {
    this.low = mix(this.low, whole);
    const bits = Math.imul(this.high + whole, 0x85ebca6b) + 1;
    this.high = bits ^ (bits >>> 13);
    return this;
  }
}
