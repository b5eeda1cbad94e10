"""What run.py installs or names, on a pretended machine that lacks everything and whose package tools only keep a log."""

import ctypes
import os
import shutil
import sys

import pytest

from bootstrap import system
from bootstrap.chatter import SetupError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the package tools are shell scripts")
LIBRARIES = "libgl1 libx11-6 libxrender1 libexpat1"


@pytest.fixture
def machine(tmp_path, monkeypatch):
    def missing(library):
        raise OSError(library)

    def make(tools, user=1000, ci=""):
        (tmp_path / "env").symlink_to(shutil.which("env"))
        log = tmp_path / "log"
        log.touch()
        for tool in tools:
            (tmp_path / tool).write_text(f'#!/bin/sh\necho {tool} "$@" >> "{log}"\n')
            (tmp_path / tool).chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path))
        monkeypatch.setenv("CI", ci)
        monkeypatch.setattr(os, "geteuid", lambda: user)
        monkeypatch.setattr(ctypes, "CDLL", missing)
        monkeypatch.setattr(system, "find_spec", lambda name: None)
        return log

    return make


@pytest.mark.parametrize(("user", "ci", "tool"), [(0, "", "apt-get"), (1000, "true", "sudo")])
def test_root_and_ci_install(machine, user, ci, tool):
    log = machine(["apt-get", "sudo"], user, ci)
    system.provide_libraries(are_needed=False)
    system.provide_test_programs(may_install=True)
    system.provide_venv()
    installs = [line for line in log.read_text().splitlines() if " install " in line]
    assert {line.split()[0] for line in installs} == {tool}
    names = [line.partition("--no-install-recommends ")[2] for line in installs]
    assert names == [LIBRARIES, "chromium prusa-slicer", f"python3.{sys.version_info.minor}-venv"]


@pytest.mark.parametrize(
    ("tool", "line"),
    [
        ("apt-get", f"`sudo apt-get update && sudo apt-get install {LIBRARIES}`"),
        ("dnf", "`sudo dnf install mesa-libGL libX11 libXrender expat`"),
        ("pacman", "lacks libGL.so.1, libX11.so.6, libXrender.so.1, libexpat.so.1"),
    ],
)
def test_anyone_else_is_given_the_line(machine, capsys, tool, line):
    log = machine([tool, "sudo"])
    system.provide_libraries(are_needed=False)
    output, errors = capsys.readouterr()
    assert (line in errors, output, log.read_text()) == (True, "", "")


def test_what_cannot_be_done_without_stops_the_run(machine):
    machine(["apt-get"])
    with pytest.raises(SetupError, match=LIBRARIES):
        system.provide_libraries(are_needed=True)
    with pytest.raises(SetupError, match=r"install python3\.\d+-venv"):
        system.provide_venv()


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_other_systems_need_no_libraries_and_are_told_what_is_skipped(machine, monkeypatch, capsys, platform):
    machine([])
    monkeypatch.setattr(shutil, "which", lambda name: None)
    monkeypatch.setattr(sys, "platform", platform)
    system.provide_libraries(are_needed=True)
    system.provide_test_programs(may_install=True)
    (line,) = capsys.readouterr().err.splitlines()
    assert ("lacks Chromium, PrusaSlicer" in line, "are skipped" in line) == (True, True)
