"""What becomes of the output, and of the exit status, when the reader has gone, the disk is full or the encoding is narrow."""

import errno
import io
import json
import os
import subprocess
import sys

import pytest

from keyseat.cli import main
from keyseat.stand_ins import readable

MUFF = ["muff", "--torque", "50 N*m"]
TOO_THIN = ["muff", "--torque", "900 N*m", "--shaft-diameter", "15"]
VERDICTS = [
    (MUFF, 0),
    ([*MUFF, "--json"], 0),
    (TOO_THIN, 1),
    (["muff", "--torque", "5 kg"], 2),
    (["select", "--torque", "50 N*m"], 0),
    (["materials"], 0),
    (["machines"], 0),
    (["flange", "--help"], 0),
]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX shell")
needs_full_disk = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")


def command(words):
    return [sys.executable, "-m", "keyseat", *map(str, words)]


def redirected(words, redirection):
    return subprocess.run(["sh", "-c", f'exec "$@" {redirection}', "sh", *command(words)], capture_output=True, text=True)


def encoded(words, encoding):
    done = subprocess.run(command(words), capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding})
    return (done.stdout + done.stderr).decode(encoding)


@pytest.fixture
def unread():
    """A pipe whose reader has had enough."""
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize(("words", "status"), VERDICTS, ids=str)
def test_a_reader_that_has_had_enough_changes_no_verdict(unread, words, status):
    done = subprocess.run(command(words), stdout=unread, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, bool(done.stderr), "Traceback" in done.stderr) == (status, status == 2, False)


@pytest.mark.parametrize("flags", [[], ["--json"]], ids=str)
def test_a_batch_that_nobody_reads_is_finished(tmp_path, unread, flags):
    (tmp_path / "table.csv").write_text("kind,torque\nmuff,5 kg\n" + "muff,5 Nm\n" * 60)
    words = ["batch", tmp_path / "table.csv", "--out", tmp_path / "out", "--formats", "json", *flags]
    assert subprocess.run(command(words), stdout=unread, stderr=unread).returncode == 2
    assert len(list(tmp_path.glob("out/*/design.json"))) == 60
    assert (tmp_path / "out/summary.csv").read_text("utf-8").count(",passes,") == 60


@posix_only
@pytest.mark.parametrize(("words", "status"), VERDICTS[:4], ids=str)
def test_closed_streams_change_no_verdict(words, status):
    assert redirected(words, ">&- 2>&-").returncode == status


@posix_only
def test_a_pack_is_written_with_standard_output_closed(tmp_path):
    done = redirected([*MUFF, "--out", tmp_path, "--formats", "json"], ">&-")
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads((tmp_path / "design.json").read_bytes())["ok"]


@posix_only
def test_a_complaint_never_strays_into_the_json():
    assert redirected(["muff", "--torque", "5 kg", "--json"], "2>&-").stdout == ""


def test_a_broken_pipe_as_windows_reports_it(monkeypatch, capsys):
    class Pipe(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", pipe := Pipe())
    assert (main(MUFF), main(TOO_THIN), capsys.readouterr().err) == (0, 1, "")
    assert sys.stdout is pipe


@needs_full_disk
@pytest.mark.parametrize("words", [MUFF, [*TOO_THIN, "--json"], ["--help"]], ids=str)
def test_a_full_disk_exits_3(words):
    done = redirected(words, ">/dev/full")
    assert (done.returncode, done.stderr) == (3, "keyseat: cannot write to standard output: No space left on device.\n")


@needs_full_disk
def test_a_full_disk_under_standard_error_matters_only_if_there_is_something_to_say():
    assert [redirected(words, "2>/dev/full").returncode for words in (MUFF, ["flang"])] == [0, 3]


@pytest.mark.parametrize(
    ("encoding", "pin", "torque"), [("cp437", "dia 6", "20 N·m"), ("cp1252", "Ø6", "20 N·m"), ("ascii", "dia 6", "20 N*m")]
)
def test_a_narrow_encoding_gets_stand_ins(encoding, pin, torque):
    text = encoded(["key", "--torque", "20 N*m", "--shaft-diameter", "25", "--name", "Pin Ø6, τ"], encoding)
    assert (f"Pin {pin}, " in text, torque in text, "?" in text) == (True, True, False)


def test_help_and_complaints_get_stand_ins_and_json_stays_exact():
    assert not {"?", "\\"} & set(encoded(["shaft", "--help"], "ascii"))
    assert "'dia 25 x 3'" in encoded(["muff", "--torque", "Ø25 × 3"], "ascii")
    assert json.loads(encoded([*MUFF, "--name", "Ø25 泵", "--json"], "ascii"))["spec"]["name"] == "Ø25 泵"


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("Ø25 × 3 −0.02 ±0.1", "cp437", "dia 25 x 3 -0.02 ±0.1"),
        ("4Ø8, ⌀ 6", "ascii", "4 dia 8, dia 6"),
        ("45°, 3 mm², 8 µm…", "ascii", "45 deg, 3 mm^2, 8 um..."),
        ("10⁻², 10¹⁴, 2²", "cp1252", "10^-2, 10^14, 2²"),
        ("1½ in, ⅞ in, 1³⁄₈ in", "ascii", "1 1/2 in, 7/8 in, 1 3/8 in"),
        ("τ ≤ σ₁, μ ≠ 0", "ascii", "tau <= sigma_1, mu \\u2260 0"),
        ("Østfold Rührwerk 泵", "ascii", "Ostfold Ruhrwerk \\u6cf5"),
        ("folder\udcff", "utf-8", "folder\\udcff"),
    ],
)
def test_a_stand_in_keeps_the_meaning(text, encoding, shown):
    assert readable(text, encoding) == shown


def test_a_path_gets_no_stand_ins(tmp_path):
    assert "\\xd825." in encoded([*MUFF, "--out", str(tmp_path / "Ø25"), "--formats", "json"], "cp437")
