"""Refusals. Each carries a message in Russian that is fit to show as it is."""


class Refusal(Exception):
    pass


class BadInput(Refusal):
    pass


class NeedsConfirmation(BadInput):
    """The entry is understood but doubtful, and is accepted once the user insists."""


class Conflict(Refusal):
    pass


class NotFound(Refusal):
    pass


class NotSignedIn(Refusal):
    pass


class Forbidden(Refusal):
    pass


class Throttled(Refusal):
    pass
