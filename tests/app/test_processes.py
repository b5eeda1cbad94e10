"""The kernel among threads, in the command's own process, and in a user's."""

import json
import os
import subprocess
import sys

import psutil
import pytest
from support import USUAL, run

import keyseat
from keyseat.exporters.cores import cores, on_two_cores

needs_fork = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


def printed(script, folder=None):
    done = subprocess.run([sys.executable, "-c", script], cwd=folder, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def test_four_threads_may_be_the_first_to_build(tmp_path):
    """Without the lock, CadQuery's dispatch fails here on about half the runs."""
    script = """
import json, sys, threading
from concurrent.futures import ThreadPoolExecutor
import cadquery, keyseat
import keyseat.geometry.model, keyseat.geometry.joint_cutters
designs = [keyseat.design("key", torque="20 N*m", shaft_diameter=size) for size in (20, 25, 30, 35)]
sys.setswitchinterval(1e-6)
together = threading.Barrier(4)
def work(design):
    together.wait()
    shaft = keyseat.build(design).objects["shaft"].obj
    seat = keyseat.cutters(design).shaft
    keyseat.export(design, str(design.values["shaft_diameter"].value), "step")
    return shaft, seat
with ThreadPoolExecutor(4) as threads:
    print(json.dumps([[round(shape.BoundingBox().xlen, 2) for shape in shapes] for shapes in list(threads.map(work, designs))]))
"""
    assert printed(script, tmp_path) == [[20, 6], [25, 8], [30, 8], [35, 10]]  # with DIN 6885's keys
    assert len(list(tmp_path.glob("*/assembly.step"))) == 4


def test_a_users_process_keeps_the_whole_of_cadquery(tmp_path):
    script = """
import json, keyseat
design = keyseat.design("key", torque="20 N*m")
keyseat.export(design, "pack", "stl")
shaft = keyseat.build(design).objects["shaft"].obj
print(json.dumps(shaft.toVtkPolyData(0.1, 0.5).GetNumberOfPoints()))
"""
    assert printed(script, tmp_path) > 0


def test_the_command_loads_no_viewer(tmp_path):
    done = run("key", "--torque", "20 N*m", "--out", tmp_path, "--formats", "step,dxf", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.returncode == 0
    assert "cadquery.assembly" in done.stderr
    assert "vtkmodules.vtkWebCore" not in done.stderr  # which only the real `import vtk` asks for
    assert (tmp_path / "drawings/hub.dxf").stat().st_size > 0


def test_a_cadquery_that_needs_a_viewer_as_it_loads_is_loaded_whole():
    script = """
import json, sys
from keyseat.geometry import kernel, lean_import
lean_import._UNUSED.add("pyparsing")  # CadQuery does use this one as it loads
kernel.own_process()
with kernel.kernel():
    import cadquery
    print(json.dumps(cadquery.Workplane().box(1, 2, 3).faces(">Z").val().Area()))
"""
    assert printed(script) == pytest.approx(2)


def test_the_command_and_the_library_write_the_same_bytes(tmp_path):
    """The one shares its tasks between two processes, in whatever order they come free."""
    assert run("jaw", "--power", USUAL["power"], "--speed", USUAL["speed"], "--out", tmp_path / "command").returncode == 0
    for file in keyseat.export(keyseat.design("jaw", **USUAL), tmp_path / "library"):
        assert file.read_bytes() == (tmp_path / "command" / file.relative_to(tmp_path / "library")).read_bytes(), file.name


@needs_fork
@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_what_the_second_process_leaves_undone_is_done_by_the_first(tmp_path):
    first, fell = os.getpid(), tmp_path / "fell"

    def task(number):
        if os.getpid() != first:
            fell.touch()
            os._exit(1)
        while not fell.exists():  # so that the copy is sure to take one
            pass
        return number**2

    assert on_two_cores([lambda number=number: task(number) for number in range(5)]) == [0, 1, 4, 9, 16]


@needs_fork
@pytest.mark.skipif(cores() < 2, reason="one core does not fork")
def test_a_terminated_command_leaves_no_process_and_no_litter(tmp_path):
    command = [sys.executable, "-m", "keyseat", "flange", "--torque", "100 N*m", "--out", tmp_path]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while not (copies := psutil.Process(process.pid).children()):
            assert process.poll() is None
        process.terminate()
        assert process.wait(100) == 143
    assert not any(copy.is_running() for copy in copies)
    assert list(tmp_path.iterdir()) == []
