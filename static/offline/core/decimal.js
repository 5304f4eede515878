// Exact decimals that round as Python's do. In binary, 0,057 А is not 57 мА, and a reading at a limit would fail.
const DIGITS = 28;
const magnitude = (whole) => (whole < 0n ? -whole : whole);
const length = (whole) => magnitude(whole).toString().length;
const ten = (power) => 10n ** BigInt(power);

function rounded(whole, power) {
  const extra = length(whole) - DIGITS;
  if (extra <= 0) return new Decimal(whole, power);
  const [kept, twiceRest] = [magnitude(whole) / ten(extra), 2n * (magnitude(whole) % ten(extra))];
  const up = twiceRest > ten(extra) || (twiceRest === ten(extra) && kept % 2n === 1n);
  return new Decimal((whole < 0n ? -1n : 1n) * (up ? kept + 1n : kept), power + extra);
}

export class Decimal {
  // whole × 10^power. An infinity has the power Infinity, and its sign for a whole.
  constructor(whole, power) {
    this.whole = whole;
    this.power = power;
  }

  static of(text) {
    if (text === null || text === undefined) return null;
    const [, sign, infinite, digits, fraction = "", power = 0] = /^(-?)(?:(Infinity)|(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?)$/i.exec(text);
    return infinite ? new Decimal(BigInt(`${sign}1`), Infinity) : new Decimal(BigInt(sign + digits + fraction), power - fraction.length);
  }

  get finite() { return this.power !== Infinity; }
  get sign() { return Math.sign(Number(this.whole)); }
  abs() { return new Decimal(magnitude(this.whole), this.power); }
  times(other) { return rounded(this.whole * other.whole, this.power + other.power); }

  over(other) {
    const shift = DIGITS + 2 + length(other.whole);
    const scaled = this.whole * ten(shift);
    // A last digit stands for the remainder, so that a little over a half is not rounded as a half.
    const rest = scaled % other.whole ? BigInt(this.sign * other.sign) : 0n;
    return rounded((scaled / other.whole) * 10n + rest, this.power - other.power - shift - 1);
  }

  compare(other) {
    if (!this.finite || !other.finite) return Math.sign((this.finite ? 0 : this.sign) - (other.finite ? 0 : other.sign));
    const power = Math.min(this.power, other.power);
    return Math.sign(Number(this.whole * ten(this.power - power) - other.whole * ten(other.power - power)));
  }

  // Without an exponent or trailing zeros.
  toString() {
    const sign = this.whole < 0n ? "-" : "";
    if (!this.finite) return `${sign}Infinity`;
    if (this.power >= 0) return String(this.whole * ten(this.power));
    const digits = magnitude(this.whole).toString().padStart(1 - this.power, "0");
    return sign + `${digits.slice(0, this.power)}.${digits.slice(this.power)}`.replace(/\.?0*$/, "");
  }

  valueOf() { return Number(this.toString()); }
}
