"""Several runs into one folder."""

import csv
import errno
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256

import pytest

import keyseat
from keyseat.exporters import lock

EXPORTING = """
import sys, keyseat
designs = [keyseat.design("muff", shaft_diameter=int(sys.argv[2]) + step) for step in range(2)]
print(flush=True)
sys.stdin.readline()
for turn in range(30):
    keyseat.export(designs[turn % 2], sys.argv[1], "json")
"""
STUCK_IN_A_SWAP = """
import os, sys, keyseat
replace = os.replace
def stuck(source, target):
    if target.name == "spec.toml":
        print(flush=True)
        sys.stdin.readline()
    replace(source, target)
os.replace = stuck
keyseat.export(keyseat.design("muff", shaft_diameter=30), sys.argv[1], "json")
"""


def started(script, *words):
    process = subprocess.Popen([sys.executable, "-c", script, *map(str, words)], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    process.stdout.readline()
    return process


def export(folder, diameter):
    return keyseat.export(keyseat.design("muff", shaft_diameter=diameter), folder, "json")


def shaft_of_whole_pack(folder):
    assert sorted(os.listdir(folder)) == [".keyseat-pack.json", "design.json", "spec.toml"]
    hashes = {name: [sha256((folder / name).read_bytes()).hexdigest()] for name in ("design.json", "spec.toml")}
    assert json.loads((folder / ".keyseat-pack.json").read_bytes())["files"] == hashes
    stored = json.loads((folder / "design.json").read_bytes())
    assert keyseat.load(folder / "spec.toml").to_dict() == stored
    return stored["values"]["shaft_diameter"]["value"]


@pytest.fixture
def stuck(tmp_path):
    export(tmp_path, 20)
    with started(STUCK_IN_A_SWAP, tmp_path) as process:
        yield process
        process.kill()


def test_processes_take_turns(tmp_path):
    processes = [started(EXPORTING, tmp_path, diameter) for diameter in (20, 30, 40)]
    with ThreadPoolExecutor(3) as threads:
        list(threads.map(lambda process: process.communicate(b"\n"), processes))
    assert [process.returncode for process in processes] == [0, 0, 0]
    assert shaft_of_whole_pack(tmp_path) in (21, 31, 41)


def test_threads_take_turns(tmp_path):
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda diameter: export(tmp_path, diameter), range(20, 60)))
    assert 20 <= shaft_of_whole_pack(tmp_path) < 60


def test_a_waiting_run_says_so_and_then_writes(tmp_path, stuck):
    words = ["muff", "--shaft-diameter", "40", "--out", tmp_path, "--formats", "json", "--json"]
    with subprocess.Popen(
        [sys.executable, "-m", "keyseat", *words], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    ) as waiting:
        assert b"Waiting for another run" in waiting.stderr.readline()
        stuck.communicate(b"\n")
        assert (stuck.returncode, waiting.wait(100)) == (0, 0)
    assert shaft_of_whole_pack(tmp_path) == 40


def test_a_run_gives_up_in_the_end(tmp_path, stuck, monkeypatch):
    monkeypatch.setattr(lock, "LONGEST_WAIT", 0)
    with pytest.raises(OSError, match="another run is still writing there"):
        export(tmp_path, 40)
    stuck.communicate(b"\n")
    assert shaft_of_whole_pack(tmp_path) == 30


def test_a_killed_run_leaves_no_lock_and_the_next_one_tidies_up(tmp_path, stuck):
    stuck.kill()
    stuck.wait()
    export(tmp_path, 40)
    assert shaft_of_whole_pack(tmp_path) == 40


def test_a_drive_without_locks_is_still_written(tmp_path, monkeypatch, caplog):
    def refuse(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", refuse)
    export(tmp_path, 20)
    assert (shaft_of_whole_pack(tmp_path), "has no locks" in caplog.text) == (20, True)


def test_of_two_batches_the_summary_is_that_of_the_packs(tmp_path):
    def batch(diameters):
        table = tmp_path / f"{diameters[0]}.csv"
        table.write_text("shaft_diameter\n" + "\n".join(map(str, diameters)))
        return {row.status for row in keyseat.batch(table, tmp_path / "out", formats="json", kind="muff")}

    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(batch, (range(20, 40), range(50, 70)))) == [{"passes"}] * 2
    rows = list(csv.DictReader((tmp_path / "out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert [shaft_of_whole_pack(tmp_path / "out" / row["folder"]) for row in rows] == [int(row["shaft_diameter"]) for row in rows]


def test_every_file_is_on_the_disk_before_it_is_moved_in(tmp_path, monkeypatch):
    synced, unsynced, fsync, replace = set(), [], os.fsync, os.replace

    def syncing(descriptor):
        fsync(descriptor)
        synced.add(os.fstat(descriptor).st_ino)

    def replacing(source, target):
        if source.stat().st_ino not in synced:
            unsynced.append(target)
        replace(source, target)

    monkeypatch.setattr(os, "fsync", syncing)
    monkeypatch.setattr(os, "replace", replacing)
    export(tmp_path, 20)
    assert (unsynced, tmp_path.stat().st_ino in synced) == ([], os.name == "posix")
