"""Text for a console or a file whose encoding lacks some of our symbols."""

import re
import unicodedata

_SYMBOLS = {
    **dict.fromkeys("−–—‐‑‒⁻", "-"),
    **dict.fromkeys("·⋅∙•", "*"),
    **dict.fromkeys("‘’′´", "'"),
    **dict.fromkeys("“”″", '"'),
    **dict.fromkeys("⌀∅", "dia "),
    **dict.fromkeys("°˚º", " deg"),
    **{"⁺": "+", "×": "x", "÷": "/", "⁄": "/", "±": "+/-", "√": "sqrt ", "≤": "<=", "≥": ">=", "≈": "~", "→": "->"},
    **{"Ø": "O", "ø": "o", "ß": "ss", "Æ": "AE", "æ": "ae", "Ł": "L", "ł": "l"},
}
# A power is taken whole, as an encoding may have only some of its digits.
_PIECE = re.compile(
    r"(?P<fraction>[⁰¹²³⁴-⁹]+⁄[₀-₉]+|[¼-¾⅐-⅟])|(?P<power>[⁺⁻⁰¹²³⁴-⁹]+)|(?P<index>[₀-₉]+)"
    r"|(?P<diameter>[Øø⌀∅] ?(?=\.?[0-9]))|(?P<micro>[µμ](?=[a-zA-Z]))|[^\x00-\x7f]"
)


def readable(text: str, encoding: str | None) -> str:
    """Ø25 becomes `dia 25` if the encoding has no Ø. A character with no stand-in is given by its number, never as `?`."""
    if not encoding or _fits(text, encoding):
        return text
    return _PIECE.sub(
        lambda piece: piece[0] if _fits(piece[0], encoding) else _stand_in(piece), unicodedata.normalize("NFC", text)
    )


def exact(path: object, encoding: str | None) -> str:
    """A path is no use with stand-ins, so what the encoding lacks is given by its number."""
    return str(path).encode(encoding or "utf-8", "backslashreplace").decode(encoding or "utf-8")


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _stand_in(piece: re.Match[str]) -> str:
    plain = "".join(_letter(letter) for letter in piece[0])
    follows_digit = piece.string[: piece.start()][-1:].isdigit()
    match piece.lastgroup:
        case "power":
            return f"^{plain}"
        case "index":
            return f"_{plain}"
        case "fraction" if follows_digit:  # 1½ is not 11/2
            return f" {plain}"
        case "diameter":
            return " dia " if follows_digit else "dia "
        case "micro":
            return "u"
    return plain


def _letter(letter: str) -> str:
    if letter in _SYMBOLS:
        return _SYMBOLS[letter]
    bare = "".join(_SYMBOLS.get(part, part) for part in unicodedata.normalize("NFKD", letter) if not unicodedata.combining(part))
    if bare.isascii() and unicodedata.category(letter) != "Sm":  # ≠ without its stroke is =
        return bare
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)", unicodedata.name(bare[0], "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    return letter.encode("ascii", "backslashreplace").decode()
