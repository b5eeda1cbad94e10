"""Batches that are terminated, that meet edited files, or that start from a script with no guard."""

import csv
import os
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import run

import keyseat

ROWS = 200
# Off Linux, or once the kernel is loaded, workers start afresh. An empty module brings that about without the wait.
SPAWNING = "import sys, types; sys.modules['cadquery'] = types.ModuleType('cadquery')\n"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs process groups")


def table(folder, rows):
    (folder / "table.csv").write_text("kind,Torque (Nm)\n" + "".join(f"muff,{10 + row}\n" for row in range(rows)))
    return folder / "table.csv"


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def script(folder, text):
    (folder / "script.py").write_text(text)
    return subprocess.run([sys.executable, "script.py"], cwd=folder, capture_output=True, text=True, timeout=200)


def assert_summary_is_of_the_packs(folder):
    rows = summary(folder)
    packs = {file.parent.name for file in folder.glob("*/design.json")}
    assert 0 < len(packs) < ROWS
    assert [row["status"] for row in rows] == ["passes"] * len(packs) + ["not run"] * (ROWS - len(packs))
    assert {row["folder"] for row in rows[: len(packs)]} == packs
    assert (rows[-1]["Torque (Nm)"], "cut short" in rows[-1]["message"]) == (str(9 + ROWS), True)
    assert {file.name for file in folder.rglob(".*")} == {".keyseat-batch.json", ".keyseat-pack.json"}


@posix_only
@pytest.mark.parametrize(("name", "to_group", "status"), [("SIGTERM", False, 143), ("SIGHUP", True, 129)])
def test_a_terminated_batch_writes_its_summary_and_leaves_no_worker(tmp_path, name, to_group, status):
    words = ["batch", table(tmp_path, ROWS), "--out", tmp_path / "out", "--formats", "csv", "--jobs", "2"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "start_new_session": True}
    with subprocess.Popen([sys.executable, "-u", "-m", "keyseat", *words], **pipes) as process:
        process.stdout.readline()
        (os.killpg if to_group else os.kill)(process.pid, getattr(signal, name))
        assert process.wait(100) == status
        with pytest.raises(ProcessLookupError):
            os.killpg(process.pid, 0)
        cut_short, stopped = process.stderr.read().splitlines()
    assert (f"of {ROWS} rows" in cut_short, stopped) == (True, f"keyseat: stopped by {name}.")
    assert_summary_is_of_the_packs(tmp_path / "out")


@pytest.mark.parametrize(("handler", "status"), [("signal.SIG_DFL", 143), ("lambda *_: sys.exit(7)", 7)])
def test_a_script_that_is_terminated_in_the_middle_of_a_swap(tmp_path, handler, status):
    table(tmp_path, ROWS)
    text = f"""
        import os, signal, sys, keyseat
        signal.signal(signal.SIGTERM, {handler})
        replace = os.replace
        def terminating(source, target):
            replace(source, target)
            if target.match("row-5/design.json"):
                signal.raise_signal(signal.SIGTERM)
        os.replace = terminating
        keyseat.batch("table.csv", "out", formats="json")
    """
    done = script(tmp_path, textwrap.dedent(text))
    assert (done.returncode, "cut short after 4 of" in done.stderr, "Traceback" in done.stderr) == (status, True, False)
    assert_summary_is_of_the_packs(tmp_path / "out")


def test_a_batch_leaves_the_callers_signal_handlers_as_they_were(tmp_path):
    def handlers():
        return [signal.getsignal(number) for number in sorted(signal.valid_signals())]

    before = handlers()
    keyseat.batch(table(tmp_path, 2), tmp_path / "out", formats="json")
    assert handlers() == before
    with ThreadPoolExecutor(1) as thread:  # where no handler can be set
        assert len(thread.submit(keyseat.batch, tmp_path / "table.csv", tmp_path / "other", formats="json").result()) == 2


def test_edited_files_are_named_in_the_terminal_and_from_python(tmp_path, caplog):
    path, out = table(tmp_path, 2), tmp_path / "out"

    def edit():
        for name in ("row-2/design.json", "summary.csv"):
            (out / name).write_text("mine")

    keyseat.batch(path, out, formats="json")
    edit()
    assert [row.kept for row in keyseat.batch(path, out, formats="json")] == [(out / "row-2/design.edited.json",), ()]
    assert ("design.edited.json" in caplog.text, "summary.edited.csv" in caplog.text) == (True, True)
    edit()
    said = run("batch", path, "--out", out, "--formats", "json").stderr
    for name in ("row-2/design.edited2.json", "summary.edited2.csv"):
        assert (said.count(str(out / name)), (out / name).read_text()) == (1, "mine")


def test_a_script_needs_no_main_guard(tmp_path):
    table(tmp_path, 60)
    text = """
        import enum, keyseat
        class Steel(enum.StrEnum):
            TOUGH = "4140"
        print("once")
        rows = keyseat.batch("table.csv", "out", formats="json", jobs=2, shaft_material=Steel.TOUGH)
        print({str(row.status) for row in rows}, sys.modules["__main__"].__dict__ is globals())
    """
    done = script(tmp_path, SPAWNING + textwrap.dedent(text))
    assert (done.stdout, done.stderr) == ("once\n{'passes'} True\n", "")


def test_a_script_whose_own_executor_needs_the_guard_is_told_so(tmp_path):
    table(tmp_path, 60)
    text = """
        import concurrent.futures, multiprocessing, keyseat
        executor = concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
        print(*{row.message[-44:] for row in keyseat.batch("table.csv", "out", formats="json", executor=executor)})
    """
    done = script(tmp_path, textwrap.dedent(text))
    assert done.stdout.strip().endswith('call under `if __name__ == "__main__":`.')
    assert (done.stderr.count("__main__"), "Traceback" in done.stderr, "Waiting" in done.stderr) == (1, False, False)


@posix_only
def test_the_workers_of_a_users_executor_get_none_of_our_handlers(tmp_path):
    table(tmp_path, 3)
    text = """
        import multiprocessing, signal, keyseat
        from concurrent.futures import ProcessPoolExecutor
        with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
            keyseat.batch("table.csv", "out", formats="json", executor=pool)
            print(pool.submit(signal.getsignal, signal.SIGTERM).result() is signal.SIG_DFL)
    """
    assert script(tmp_path, textwrap.dedent(text)).stdout == "True\n"


@pytest.mark.parametrize(("writes_before_it_is_opened", "message", "torque"), [(0, "unchanged", 10), (1, "2 rows are done", 30)])
def test_a_summary_that_is_open_in_excel_never_tells_of_other_packs(
    tmp_path, monkeypatch, writes_before_it_is_opened, message, torque
):
    keyseat.batch(table(tmp_path, 2), tmp_path / "out", formats="json")
    replace, writes = os.replace, iter(range(writes_before_it_is_opened))

    def holding_open(source, target):
        if source.name == "summary.csv" and next(writes, None) is None:
            raise PermissionError(13, "Permission denied", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", holding_open)
    with pytest.raises(OSError, match=rf"(?=.*summary\.csv.*Excel)(?=.*{message})"):
        keyseat.batch(tmp_path / "table.csv", tmp_path / "out", formats="json", service_factor=3)
    assert keyseat.load(tmp_path / "out/row-2/design.json").values["torque"].value == torque
    assert {row["status"] for row in summary(tmp_path / "out")} == {"not run" if writes_before_it_is_opened else "passes"}
