import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from app.errors import BadInput

SHORTEST, LONGEST = 8, 256

_hasher = PasswordHasher()
# Each hash takes 64 MB, so a crowd at the sign-in page queues instead of exhausting the memory.
_turn = threading.BoundedSemaphore(2)


def hash_new(password: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST:
        raise BadInput(f"В пароле должно быть от {SHORTEST} до {LONGEST} знаков.")
    return hash_any(password)


def hash_any(password: str) -> str:
    with _turn:
        return _hasher.hash(_normal(password))


def matches(password_hash: str | None, password: str) -> bool:
    """Takes as long for an unknown user (None) as for a known one."""
    against = password_hash or _decoy()
    try:
        with _turn:
            return _hasher.verify(against, _normal(password)) and password_hash is not None
    except VerificationError:
        return False


def _normal(password: str) -> str:
    # Keyboards disagree on whether «й» is one character or two.
    return unicodedata.normalize("NFKC", password)


@cache
def _decoy() -> str:
    return hash_any("")
