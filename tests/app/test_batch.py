"""Tables as spreadsheets save them, and batches that meet trouble."""

import csv
import datetime
import json
import math
import os
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from support import run

import keyseat

CLEAN = "name,kind,power,speed\nRührwerk,muff,7.5 kW,1440 rpm\nFan,flange,15 kW,900 rpm\n"
TORQUES = [7500 / (2 * math.pi * 24), 15000 / (2 * math.pi * 15)]
IN_COLUMNS = "Name;Kind;Power (kW);Speed [1/min]\nRührwerk;muff;7,5;1440\nFan;flange;15;900\n"
FORMS = {
    **{encoding: CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")},
    "tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons": IN_COLUMNS.encode("cp1252"),
    "declared": f"sep=;\n{IN_COLUMNS}".encode(),
    "title": f"Drives, plant 2;;;\n;;;\n{IN_COLUMNS};;;\n\n".encode(),
    "units row": "name,kind,power,speed\n,,[kW],rpm\nRührwerk,muff,7.5,1440\nFan,flange,15,900\n".encode(),
    "extra": 'name,Order,kind,power_kW,RPM,length,\nRührwerk,"7,1",muff,"7,5",1440,,\n\nFan,,flange,15,900\n'.encode(),
}


def table(tmp_path, content, name="table.csv"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tmp_path / name


def workbook(tmp_path, *rows):
    book = openpyxl.Workbook()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet("Drives")
    for row in rows:
        sheet.append(row)
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


def results(path):
    return [(row.name, row.design["values"]["torque"]["value"]) for row in keyseat.batch(path)]


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


EXPECTED = [("Rührwerk", pytest.approx(TORQUES[0])), ("Fan", pytest.approx(TORQUES[1]))]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_text_table_gives_the_clean_result(tmp_path, form):
    assert results(table(tmp_path, FORMS[form])) == EXPECTED


def test_a_workbook_gives_the_clean_result(tmp_path):
    header = ["Name", "Kind", "Power\n(kW)", "Speed (rpm)", "Shaft material"]
    assert (
        results(workbook(tmp_path, ["Drives"], [], header, ["Rührwerk", "muff", 7.5, 1440, 4140], [], ["Fan", "flange", 15, 900]))
        == EXPECTED
    )


def test_a_cell_merged_over_rows_holds_for_each(tmp_path):
    path = workbook(tmp_path, ["Torque (Nm)", "service_factor"], [10, 2], [30], [50])
    book = openpyxl.load_workbook(path)
    book["Drives"].merge_cells("B2:B3")
    book.save(path)
    assert [row.design["values"]["torque"]["value"] for row in keyseat.batch(path, kind="muff")] == [20, 60, 50]


def test_cells_that_a_spreadsheet_spoiled_are_named(tmp_path):
    rows = keyseat.batch(
        workbook(tmp_path, ["shaft_diameter", "service_factor"], [datetime.date(2026, 1, 2)], [20, "=1+1"]), kind="muff"
    )
    assert "is a date" in rows[0].message
    assert "formula with no stored result" in rows[1].message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("kind;Torque (Nm)\nmuff;1.250\n", "1250 or as 1.2500"),
        ("kind,Power (kW),speed\nmuff,7,5,1440\n", "more cells than the header"),
        ("kind,power,speed\nmuff,7.5,1440\n", "has no unit"),
        ("kind,Power (kN),speed\nmuff,7.5,1440\n", "a force"),
    ],
)
def test_a_doubtful_row_is_refused(tmp_path, content, words):
    (row,) = keyseat.batch(table(tmp_path, content))
    assert (row.number, row.status) == (2, "bad input")
    assert words in row.message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("kind,torque,servce factor\nmuff,5 Nm,2\n", "Did you mean service_factor"),
        ("kind,torque,Shaft diamter (mm)\nmuff,5 Nm,20\n", "Did you mean shaft_diameter"),
        ("kind,torque,Torque (Nm)\nmuff,5 Nm,2\n", "two columns"),
        ("a,b\n1,2\n", "no header"),
        ("kind,torque\n", "no rows"),
        ("torque\n5 Nm\n", "kind: is missing"),
        ('name,kind,torque\n"open,muff,5 Nm\nb,muff,6 Nm\n', "never closed"),
        ("kind\n" + "muff\n" * 100_001, "100,000 rows"),
        ("kind" + ",x" * 200 + "\nmuff\n", "200 columns"),
        (b"PK\x03\x04 broken", "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_table_is_refused_whole(tmp_path, content, words):
    with pytest.raises(keyseat.InputError, match=words):
        keyseat.batch(table(tmp_path, content))


def test_a_bad_row_is_reported_by_number_and_the_rest_go_on(tmp_path):
    done = run("batch", table(tmp_path, "kind,torque\nmuff,5 Nm\nmuff,5 kg\n" + "jaw,9 Nm\n" * 120), "--json")
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    assert [line["row"] for line in lines] == list(range(2, 124))
    assert [line["row"] for line in lines if not line["ok"]] == [3]
    assert (done.returncode, done.stderr[:23]) == (2, "keyseat: row 3: torque:")


def test_names_cannot_collide_or_leave_the_folder_and_stay_text(tmp_path):
    names = ["pump", "Pump", "pump-2", "../../up", "/abs", "NUL", "summary.csv", "=1+1", "", "..", "泵"]
    content = "name,Torque (Nm),Remark\n" + "".join(f"{name},{10 + index},@note\n" for index, name in enumerate(names))
    with ThreadPoolExecutor(2) as executor:
        rows = keyseat.batch(table(tmp_path, content), tmp_path / "out", formats="json", executor=executor, kind="muff")
    assert {row.folder.parent for row in rows} == {tmp_path / "out"}
    assert len({row.folder.name.lower() for row in rows}) == len(names)
    stored = [json.loads((row.folder / "design.json").read_bytes())["values"]["torque"]["value"] for row in rows]
    assert stored == list(range(10, 21))
    written = summary(tmp_path / "out")
    assert (written[7]["name"], written[7]["Remark"], written[7]["sized torque (N*m)"]) == ("'=1+1", "'@note", "17.0")


def test_a_second_run_redoes_only_what_changed_and_spares_the_users_files(tmp_path):
    def skipped(content):
        return [row.skipped for row in keyseat.batch(table(tmp_path, content), tmp_path / "out", formats="json")]

    assert skipped(CLEAN) == [False, False]
    assert skipped(CLEAN.replace("15 kW", "16 kW")) == [True, False]
    (tmp_path / "out/Rührwerk/spec.toml").unlink()
    assert skipped(CLEAN.replace("15 kW", "16 kW")) == [False, True]
    with pytest.raises(keyseat.InputError, match="not written by Keyseat"):
        keyseat.batch(table(tmp_path, CLEAN, "summary.csv"), tmp_path)


@pytest.mark.skipif(sys.platform != "linux", reason="the fault reaches the workers by forking")
def test_a_crashed_or_hung_worker_costs_one_row(tmp_path):
    script = """
        import os, sys, time, keyseat
        from keyseat.batches import work
        sound = work.size
        faults = {"crash": lambda: os._exit(9), "hang": lambda: time.sleep(999)}
        work.size = lambda spec: faults.get(spec.text("name"), lambda: sound(spec))()
        print([row.number for row in keyseat.batch(sys.argv[1], timeout=3, kind="muff", torque="5 Nm") if row.status != "passes"])
    """
    path = table(tmp_path, "name\nfine\ncrash\n" + "fine\n" * 60 + "hang\nfine\n")
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(script), path], capture_output=True, text=True, timeout=200)
    assert done.stdout == "[3, 64]\n"


@pytest.mark.skipif(os.name == "nt", reason="needs process groups")
def test_ctrl_c_leaves_whole_packs_which_a_second_run_skips(tmp_path):
    path = table(tmp_path, "kind,Torque (Nm)\n" + "".join(f"muff,{10 + row}\n" for row in range(12)))
    words = ["batch", path, "--out", tmp_path / "out", "--formats", "step", "--jobs", "1"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "start_new_session": True}
    with subprocess.Popen([sys.executable, "-u", "-m", "keyseat", *words], **pipes) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert (process.wait(100), process.stderr.read().splitlines()[1:]) == (130, ["keyseat: interrupted."])
    finished = list((tmp_path / "out").glob("row-*/design.json"))
    assert 1 <= len(finished) < 12
    assert all(file.with_name("assembly.step").read_text().rstrip().endswith("END-ISO-10303-21;") for file in finished)
    assert run(*words).stdout.count("Already written") == len(finished)
    assert [row["status"] for row in summary(tmp_path / "out")] == ["passes"] * 12
