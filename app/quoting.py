"""One spelling of a flag's value that cmd.exe, PowerShell and POSIX shells all read alike.

They share only double quotes, and each still acts on a few characters inside those, with no escape in common. Such a
character is written as a URL writes it, with ~ in place of %, and `--escaped` tells the command to read it back.
"""

import json
import re
from collections.abc import Mapping
from urllib.parse import unquote

from .sizing.errors import InputError, quoted

_LIVE_IN_QUOTES = '"$`\\!%“”„＂'  # PowerShell takes curly quotes for straight ones, and Windows may fold the wide one
_LIVE_IN_CMD = "&|<>^()"


def flag_text(value: object) -> str:
    """A spec's value as its flag takes it."""
    if isinstance(value, str):
        return value
    if isinstance(value, list) and value and all(isinstance(item, str) for item in value):
        return ", ".join(value)
    return _inline_toml(value)


def _inline_toml(value: object) -> str:
    """Unlike JSON it has strings in single quotes, which can stand inside a shell's double ones."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name} = {_inline_toml(item)}" for name, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline_toml, value)) + "]"
    if isinstance(value, str) and "'" not in value:
        return f"'{value}'"
    return json.dumps(value, ensure_ascii=False)


def needs_escaping(text: str) -> bool:
    return _looks_like_a_flag(text) or bool(set(text) & _unsafe_in(text))


def escaped(text: str) -> str:
    unsafe = _unsafe_in(text) | {"~"}
    safe = "".join(_code(letter) if letter in unsafe else letter for letter in text)
    return _code("-") + safe[1:] if _looks_like_a_flag(text) else safe


def unescaped(name: str, text: str) -> str:
    try:
        if not re.search(r"~(?![0-9A-Fa-f]{2})", text):
            return unquote(text.replace("%", "%25").replace("~", "%"), errors="strict")
    except UnicodeDecodeError:
        pass
    raise InputError(name, f"{quoted(text)} has a ~ that starts no character's code. Write ~7E for it, or leave out --escaped.")


def shell_word(text: str) -> str:
    """Of text that needs no escaping, or has had it."""
    return text if re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_./-]*", text) else f'"{text}"'


def _looks_like_a_flag(text: str) -> bool:
    return text.startswith("--") or text == "-h"


def _unsafe_in(text: str) -> set[str]:
    # PowerShell passes a word with no space on without its quotes, and the program may be a batch file, as pyenv's are.
    return set(_LIVE_IN_QUOTES if " " in text else _LIVE_IN_QUOTES + _LIVE_IN_CMD)


def _code(letter: str) -> str:
    return "".join(f"~{byte:02X}" for byte in letter.encode())
