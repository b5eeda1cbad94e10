"""Handing a design to the user: its spec, its command, or its files."""

import io
from collections.abc import Callable
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

from nicegui import ui

from ..arguments import command_line
from ..batches.folders import folder_names
from ..exporters.pack import FORMATS
from ..exporters.records import spec_toml
from ..sizing.errors import InputError
from ..sizing.printing.coupon import coupon_rings
from ..sizing.record.design import Design
from ..sizing.record.print_job import PrintJob
from .builder import Builder
from .editor import Editor
from .scenes import files_and_warnings

_FILES = ("assembly.step", "drawings.pdf", "report.pdf", "report.html", "bom.csv", "assembly.glb")


def bar_button(title: str, icon: str, on_click: Callable[[], object] | None = None) -> ui.button:
    return ui.button(title, icon=icon, on_click=on_click).props("flat no-caps no-wrap color=white")


def warn(warning: str) -> None:
    ui.notify(warning, type="warning", multi_line=True, close_button=True, timeout=0)


class Downloads:
    """Their buttons."""

    def __init__(self, builder: Builder, editor: Editor) -> None:
        self._builder, self._editor = builder, editor
        bar_button("Save spec", "save", self._save)
        bar_button("Copy command", "terminal", self._copy)
        with bar_button("One file", "description", self._list_files):
            self._menu = ui.menu().props("auto-close")
        self._pack = ui.button("Download pack", icon="download", on_click=lambda: self._download(None))
        self._pack.props("no-caps unelevated no-wrap")

    async def _current(self) -> Design | None:
        """Nothing is handed out that does not match the form."""
        try:
            return await self._editor.design()
        except InputError:
            ui.notify("Mend the input first: the design that is shown does not match it.", type="warning")
            return None

    async def _save(self) -> None:
        if design := await self._current():
            ui.download.content(spec_toml(design), f"{_file_name(design)}.toml")
            _warn_if_kept(design)

    async def _copy(self) -> None:
        if design := await self._current():
            command = command_line(design.spec.written())
            ui.clipboard.write(command)
            ui.notify(f"Copied: {command}", multi_line=True)
            _warn_if_kept(design)

    def _list_files(self) -> None:
        design = self._editor.shown
        made = [part.name for part in design.parts if not part.bought] if design else []
        own = [form.format(name) for name in made for form in ("parts/{}.step", "parts/{}.stl", "drawings/{}.dxf")]
        to_print = _print_files(design.printing) if design and design.printing else []
        with self._menu.clear():
            for name in (*_FILES, *to_print, *own):
                ui.menu_item(name, partial(self._download, name)).props("dense")

    async def _download(self, name: str | None) -> None:
        """One of the pack's files, or all of them as a zip. It arrives even if the user has gone on to another design."""
        with self._pack.client.content:
            if not (design := await self._current()):
                return
            waiting = ui.notification("Building…", spinner=True, timeout=None)
            formats = [name.rpartition(".")[2]] if name else FORMATS
            try:
                files, warnings = await self._builder.run(files_and_warnings, design, formats)
                content = files[name] if name else _zipped(files)
            except Exception as error:
                warn(f"It could not be built: {error}")
            else:
                ui.download.content(content, name.rpartition("/")[2] if name else f"{_file_name(design)}.zip")
                if warnings:
                    warn(" ".join(warnings))
            waiting.dismiss()


def _print_files(job: PrintJob) -> list[str]:
    names = ["plate.3mf", "flexible.3mf"] if job.flexible else ["plate.3mf"]
    names += ["coupon.stl"] if coupon_rings(job) else []
    return [f"print/{name}" for name in (*names, *(f"{part.name}.stl" for part in job.parts))]


def _warn_if_kept(design: Design) -> None:
    if design.reopened.stored:
        warn("A spec or a command is sized afresh, and may give other parts. Only design.json keeps the stored sizes.")


def _file_name(design: Design) -> str:
    return folder_names([(1, design.name)])[0]


def _zipped(files: dict[str, bytes]) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, file in files.items():
            archive.writestr(name, file)
    return content.getvalue()
