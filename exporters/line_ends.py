"""Knowing a file of ours again after git, or an editor, has changed its line ends."""

from collections.abc import Iterator

_TEXT = (".csv", ".dxf", ".html", ".json", ".step", ".svg", ".toml", ".txt")


def earlier_forms(name: str, content: bytes) -> Iterator[bytes]:
    """What the file may have held when it was written, if only its line ends have changed since."""
    yield content
    if not name.endswith(_TEXT):
        return
    with_lf = content.replace(b"\r\n", b"\n")
    yield with_lf
    yield with_lf.replace(b"\n", b"\r\n")
    if name.endswith(".csv"):  # its rows end in CRLF, but a line within a quoted cell ends in LF
        pieces = with_lf.split(b'"')
        pieces[::2] = [unquoted.replace(b"\n", b"\r\n") for unquoted in pieces[::2]]
        yield b'"'.join(pieces)
