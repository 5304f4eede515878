// Refusals, as in app/errors.py. Each carries a message in Russian that is fit to show as it is.
export class Refusal extends Error {}
export class BadInput extends Refusal { status = 422; }
export class NeedsConfirmation extends BadInput {}
export class Conflict extends Refusal { status = 409; }

// The tablet does not hold what a request is about. The server may.
export class NotHeld extends Error {}
export function absent() { throw new NotHeld(); }
