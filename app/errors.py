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


class Unavailable(Exception):
    """The storage failed. Not a refusal: nothing is wrong with the request, and it should be sent again.

    `words` are for the user, and the exception's own text is for the operator.
    """

    words: str


class DiskFull(Unavailable):
    words = "На сервере кончилось место на диске."


class DatabaseLost(Unavailable):
    words = "База данных недоступна."


class DatabaseBusy(Unavailable):
    words = "База данных перегружена."
