"""The files that were opened last, so that an address can name one and a reload finds it."""

from dataclasses import dataclass
from hashlib import sha256
from pathlib import PurePath

_KEPT = 8
_TABLES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")  # the reader says what to do with the last two


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes

    @property
    def is_table(self) -> bool:
        return PurePath(self.name).suffix.lower() in _TABLES


class Uploads:
    """In memory alone."""

    def __init__(self) -> None:
        self._held: dict[str, Upload] = {}

    def keep(self, upload: Upload) -> str:
        """Returns its token, which is the same whenever that file is opened."""
        token = sha256(upload.content).hexdigest()[:16]
        self._held.pop(token, None)
        self._held = dict([*self._held.items(), (token, upload)][-_KEPT:])
        return token

    def get(self, token: str) -> Upload | None:
        return self._held.get(token)
