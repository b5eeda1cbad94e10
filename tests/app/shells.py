"""How each shell turns a line into a program's arguments: sh for real, and those of Windows by their documented rules.

Each fails if the shell would do anything with the line but pass words on.
"""

import json
import re
import shlex
import shutil
import subprocess
import sys

import pytest


def posix_words(line, shell="sh"):
    if not shutil.which(shell):
        pytest.skip(f"there is no {shell}")
    echo = shlex.join([sys.executable, "-S", "-X", "utf8", "-c", "import json, sys; print(json.dumps(sys.argv[1:]))"])
    done = subprocess.run([shell], input=f'keyseat() {{ {echo} "$@"; }}\n{line}\n', capture_output=True, encoding="utf-8")
    assert done.stderr == ""
    return ["keyseat", *json.loads(done.stdout)]


def c_runtime_words(line):
    """Microsoft's "Parsing C command-line arguments": only double quotes group, and backslashes count only before one."""
    words, word, is_quoted = [], None, False
    tokens = re.findall(r'\\*"|.', line)
    while tokens:
        token = tokens.pop(0)
        if token in " \t" and not is_quoted:
            if word is not None:
                words.append(word)
            word = None
        elif token.endswith('"'):
            pairs, odd = divmod(len(token) - 1, 2)
            word = (word or "") + "\\" * pairs
            if odd:
                word += '"'
            elif is_quoted and tokens[:1] == ['"']:
                word += tokens.pop(0)
            else:
                is_quoted = not is_quoted
        else:
            word = (word or "") + token
    return words if word is None else [*words, word]


def cmd_words(line):
    """Variables are expanded even inside quotes. Every double quote opens or closes, and operators act outside them."""
    assert not set(line) & set("%!\n"), "cmd.exe would expand a variable"
    assert not set("".join(line.split('"')[::2])) & set("&|<>^()"), "cmd.exe would see an operator"
    return c_runtime_words(line)


def powershell_words(line):
    """about_Parsing and about_Quoting_Rules, then the line that Windows PowerShell builds, through a batch file."""
    quotes = '"“”„'
    passed = []
    for token in re.findall(rf"(?:[{quotes}][^{quotes}]*[{quotes}]|\S)+", line):
        if string := re.fullmatch(rf"[{quotes}]([^{quotes}$`]*)[{quotes}]", token):
            passed.append(f'"{string[1]}"' if " " in string[1] else string[1])
        else:
            assert re.fullmatch(r"--[a-z-]+|\w[\w./-]*", token), f"PowerShell would act on {token}"
            passed.append(token)
    return cmd_words(" ".join(passed))
