"""The command that the studio copies and `select` prints gives the same spec in every shell."""

from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st
from shells import c_runtime_words, cmd_words, posix_words, powershell_words
from support import EXAMPLES

import keyseat
from keyseat.arguments import command_line, parse
from keyseat.sizing.kinds import read_spec

SHELLS = {"cmd": cmd_words, "powershell": powershell_words, "sh": posix_words, "bash": partial(posix_words, shell="bash")}
each_shell = pytest.mark.parametrize("shell", SHELLS.values(), ids=SHELLS)
TEXTS = [
    '2" pump',
    'a" & echo b & "',
    "O'Neil's",
    "'; echo b; '",
    "$(echo b) `echo c`",
    "$env:PATH $HOME",
    "%PATH% 50%",
    "!PATH!",
    "C:\\jobs\\",
    "R&D",
    "a|b>c<d^e(f)",
    "R & D (a | b)",
    "“a”; echo b; „c",
    "--out",
    "-h",
    "-1.5",
    "--%",
    "~22 ~ $",
    "~",
    "@a,b;c",
    "#1 * {a,b} [c]",
    "Ø25 泵 𠮷",
]


def spec_of(words):
    assert words[0] == "keyseat"
    options, fields = parse(words[1:])
    return read_spec({"kind": options.command, **fields}).written()


def shaft_named(text):
    load = {"type": "force", "at": "15 mm", "force": "1 kN", "name": text}
    return read_spec({"kind": "shaft", "name": text, "author": text, "bearings": ["0 mm", "1 1/2 in"], "loads": [load]}).written()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ('"a b c" d e', ["a b c", "d", "e"]),
        (r'"ab\"c" "\\" d', ['ab"c', "\\", "d"]),
        (r'a\\\b d"e f"g h', [r"a\\\b", "de fg", "h"]),
        (r"a\\\"b c d", [r"a\"b", "c", "d"]),
        (r'a\\\\"b c" d e', [r"a\\b c", "d", "e"]),
        ('a"b"" c d', ['ab" c d']),
    ],
)
def test_the_simulation_gives_microsofts_examples(line, words):
    assert c_runtime_words(line) == words


@each_shell
def test_every_example_comes_back_and_needs_no_escapes(shell):
    for file in sorted(EXAMPLES.glob("shaft*.toml")) + sorted(EXAMPLES.glob("flange*.toml")):
        spec = keyseat.load(file).spec.written()
        assert spec_of(shell(command_line(spec))) == spec
    assert "--escaped" not in command_line(keyseat.load(EXAMPLES / "shaft_countershaft.toml").spec.written())


@each_shell
@pytest.mark.parametrize("text", TEXTS)
def test_text_stays_text(shell, text):
    back = spec_of(shell(command_line(shaft_named(text))))
    assert (back["name"], back["author"], back["loads"][0]["name"]) == (text, text, text)
    assert back == shaft_named(text)


@given(st.text("\"'$`\\!%&|<>^()~-;,=#@{}[]“” a2h", min_size=1, max_size=20).filter(str.strip))
def test_any_punctuation_stays_text_on_windows(text):
    spec = shaft_named(text)
    line = command_line(spec)
    assert spec_of(cmd_words(line)) == spec_of(powershell_words(line)) == spec


def test_codes_are_read_only_when_asked_for():
    assert parse(["key", "--name", "2~22 %41"])[1] == {"name": "2~22 %41"}
    assert parse(["key", "--name", "2~22 %41 ~C3~98", "--escaped"])[1] == {"name": '2" %41 Ø'}


@pytest.mark.parametrize("text", ["a~", "~zz", "~FF"])
def test_a_broken_code_is_refused_with_the_cure(text):
    with pytest.raises(keyseat.InputError, match=r"name: .*Write ~7E"):
        parse(["key", "--escaped", "--name", text])


def test_only_run_takes_resize():
    options, fields = parse(["run", "--resize", "design.json"])
    assert (options.resize, options.spec, fields) == (True, "design.json", {})
    assert not parse(["run", "design.json"])[0].resize
    with pytest.raises(keyseat.InputError, match="is not a flag"):
        parse(["flange", "--resize"])
