"""What a pack meets on Windows, brought about on any system."""

import errno
import json
import os
import shutil
import stat
import subprocess
from hashlib import sha256
from pathlib import Path

import pytest

import keyseat
from keyseat.cli import main
from keyseat.exporters import staging
from keyseat.exporters.folder import PackFolder

OLD = {"design.json": b"old\n", "bom.csv": b"old\r\n", "parts/key.stl": b"\0old\n"}
NEW = {name: content.replace(b"old", b"new") for name, content in OLD.items()}
needs_git = pytest.mark.skipif(not shutil.which("git"), reason="needs git")


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and ".git" not in file.parts)
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}


def cloned(folder, autocrlf):
    def git(*words):
        settings = [f"core.autocrlf={autocrlf}", "core.safecrlf=false", "user.name=A", "user.email=a@example.com"]
        flags = [word for setting in settings for word in ("-c", setting)]
        own_settings_only = os.environ | {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
        subprocess.run(["git", *flags, *words], cwd=folder, check=True, capture_output=True, env=own_settings_only)

    git("init")
    git("add", ".")
    git("commit", "-m", "Pack")
    git("clone", ".", "../clone")
    assert contents(folder.parent / "clone") != contents(folder)
    return folder.parent / "clone"


def held_open(monkeypatch, is_held):
    """Windows neither moves nor replaces a file that Excel has open."""
    replace = os.replace

    def refusing(source, target):
        if is_held(source) or is_held(target):
            raise PermissionError(errno.EACCES, "The process cannot access the file", str(source), None, str(target))
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)
    monkeypatch.setattr(staging, "sleep", lambda seconds: None)


@pytest.fixture(scope="module")
def failing_design():
    return keyseat.design("muff", torque="900 N*m", shaft_diameter=25)


@pytest.fixture(scope="module")
def pack(tmp_path_factory, failing_design):
    folder = tmp_path_factory.mktemp("pack")
    keyseat.export(failing_design, folder)
    return folder


@needs_git
@pytest.mark.parametrize("autocrlf", ["true", "input"])
def test_a_clone_with_other_line_ends_has_no_edits(tmp_path, pack, failing_design, autocrlf):
    clone = cloned(shutil.copytree(pack, tmp_path / "pack"), autocrlf)
    again = shutil.copytree(clone, tmp_path / "again")
    keyseat.export(failing_design, again, "csv")
    assert contents(again).keys() == contents(pack).keys()
    assert [name for name, content in contents(pack).items() if contents(again)[name] != content] in ([], [".keyseat-pack.json"])
    keyseat.export(keyseat.design("muff", shaft_diameter=30), clone, "csv")
    assert set(contents(clone)) == {".keyseat-pack.json", "design.json", "spec.toml", "bom.csv", "dimensions.csv"}


@needs_git
@pytest.mark.parametrize("autocrlf", ["true", "input"])
def test_a_cloned_batch_is_already_written(tmp_path, autocrlf):
    (tmp_path / "table.csv").write_bytes(b'kind,torque,Remark\nmuff,5 Nm,"two\n""lines"""\n')
    keyseat.batch(tmp_path / "table.csv", tmp_path / "out", formats="json")
    clone = cloned(tmp_path / "out", autocrlf)
    assert [row.skipped for row in keyseat.batch(tmp_path / "table.csv", clone, formats="json")] == [True]
    assert not list(clone.rglob("*edited*"))


def test_only_line_ends_of_text_are_forgiven_in_a_manifest_of_the_first_release(tmp_path):
    (tmp_path / ".keyseat-pack.json").write_text(json.dumps({"files": {name: [sha256(OLD[name]).hexdigest()] for name in OLD}}))
    (tmp_path / "parts").mkdir()
    for name, content in {"design.json": b"old\r\n", "bom.csv": b"old\r\n\r\n", "parts/key.stl": b"\0old\r\n"}.items():
        (tmp_path / name).write_bytes(content)
    PackFolder(tmp_path).write(NEW)
    assert {file.name for file in tmp_path.rglob("*edited*")} == {"bom.edited.csv", "key.edited.stl"}


@pytest.mark.parametrize("name", ["spec.toml", ".keyseat-pack.json"])
def test_an_open_file_is_named_and_the_earlier_pack_stays_whole(tmp_path, monkeypatch, capsys, name):
    words = ["muff", "--out", str(tmp_path), "--formats", "json", "--shaft-diameter"]
    main([*words, "20"])
    (tmp_path / "design.json").write_text("edited")
    before = contents(tmp_path)
    held_open(monkeypatch, lambda file: file.name == name)
    assert main([*words, "30"]) == 3
    said = capsys.readouterr().err
    assert (f"{tmp_path / name} is in use" in said, "close it" in said, "unchanged" in said) == (True, True, True)
    assert contents(tmp_path) == before


def test_a_file_that_cannot_even_be_read_costs_a_batch_one_row(tmp_path, monkeypatch):
    (tmp_path / "table.csv").write_text("kind,torque\nmuff,5 Nm\nmuff,6 Nm\n")
    keyseat.batch(tmp_path / "table.csv", tmp_path / "out", formats="json")
    held, read_bytes = tmp_path / "out/row-2/design.json", Path.read_bytes

    def refusing(file):
        if file == held:
            raise PermissionError(errno.EACCES, "Permission denied", str(file))
        return read_bytes(file)

    monkeypatch.setattr(Path, "read_bytes", refusing)
    first, second = keyseat.batch(tmp_path / "table.csv", tmp_path / "out", formats="json")
    assert (first.status, f"{held} is in use" in first.message, second.status) == ("error", True, "passes")


def test_a_file_that_a_scanner_holds_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    PackFolder(tmp_path).write(OLD)
    refusals = [True, True]
    held_open(monkeypatch, lambda file: file.name == "bom.csv" and refusals and refusals.pop())
    PackFolder(tmp_path).write(NEW)
    assert NEW.items() <= contents(tmp_path).items()


def test_a_pack_that_cannot_be_put_back_is_not_called_unchanged(tmp_path, monkeypatch):
    PackFolder(tmp_path).write(OLD)
    design = tmp_path / "design.json"
    with monkeypatch.context() as patch:
        held_open(patch, lambda file: design.exists() and design.read_bytes() == NEW["design.json"])
        with pytest.raises(OSError, match="could not be put back whole"):
            PackFolder(tmp_path).write(NEW)
    PackFolder(tmp_path).write(OLD)
    assert contents(tmp_path).keys() == {*OLD, ".keyseat-pack.json"}
    assert OLD.items() <= contents(tmp_path).items()


def test_files_are_staged_in_a_folder_as_open_as_any_other(tmp_path, monkeypatch):
    """On Windows a file keeps the rights of the folder that it was made in."""
    (tmp_path / "ordinary").mkdir()
    modes, replace = set(), os.replace

    def replacing(source, target):
        modes.add(source.parent.stat().st_mode)
        replace(source, target)

    monkeypatch.setattr(os, "replace", replacing)
    PackFolder(tmp_path / "pack").write(NEW)
    assert modes == {(tmp_path / "ordinary").stat().st_mode}


def test_read_only_files_and_folders_that_cannot_be_synced_leave_no_litter(tmp_path, monkeypatch):
    PackFolder(tmp_path).write(OLD)
    (tmp_path / "bom.csv").chmod(stat.S_IREAD)
    unlink, fsync = os.unlink, os.fsync

    def unlinking(file, *, dir_fd=None):
        if not os.stat(file, dir_fd=dir_fd).st_mode & stat.S_IWRITE:
            raise PermissionError(errno.EACCES, "Access is denied")
        unlink(file, dir_fd=dir_fd)

    def syncing(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise PermissionError(errno.EACCES, "Access is denied")
        os.write(descriptor, b"")  # fails unless it is open for writing
        fsync(descriptor)

    monkeypatch.setattr(os, "unlink", unlinking)
    monkeypatch.setattr(os, "fsync", syncing)
    PackFolder(tmp_path).write(NEW)
    assert sorted(os.listdir(tmp_path)) == [".keyseat-pack.json", "bom.csv", "design.json", "parts"]
