"""The page: choosing a kind, and the bar that opens, saves and downloads."""

import asyncio
import io
from functools import partial
from zipfile import ZIP_DEFLATED, ZipFile

from nicegui import ui
from nicegui.events import UploadEventArguments

from ..arguments import command_line
from ..batches.folders import folder_names
from ..exporters.pack import FORMATS, font_warnings
from ..exporters.records import spec_toml
from ..loading import Source, source_of
from ..sizing.errors import InputError
from ..sizing.kinds import KINDS, read_spec
from ..sizing.record.design import Design
from ..sizing.spec.decoding import within_limit
from ..sizing.spec.files import MOST_BYTES
from .builder import Builder
from .editor import Editor

_FILES = ("assembly.step", "drawings.pdf", "report.pdf", "report.html", "bom.csv", "assembly.glb")
_FLAT = "flat no-caps color=white"


class Page:
    def __init__(self, builder: Builder) -> None:
        self._builder = builder
        self._editor: Editor | None = None
        ui.colors(primary="#2f6db3")
        too_large = partial(
            ui.notify, f"A spec is under {MOST_BYTES / 1e6:g} MB. Check that it is the right file.", type="negative"
        )
        self._upload = ui.upload(
            auto_upload=True, max_file_size=MOST_BYTES, on_upload=self._open, on_rejected=lambda: too_large()
        )
        self._upload.style("display: none")
        self._screen = ui.element().classes("screen")
        self._choose()

    def _choose(self) -> None:
        with self._screen.clear():
            with ui.element().classes("bar"):
                ui.label("Keyseat").classes("brand")
                ui.space()
                self._open_button()
            ui.label("What are you designing?").classes("lead")
            with ui.element().classes("kinds"):
                for name, kind in KINDS.items():
                    example = Source(read_spec({"kind": name, **kind.example}))
                    with ui.element("button").classes("kind").on("click", partial(self._edit, example)):
                        ui.element("img").props(f"src=/pictures/{name}.png alt=''")
                        ui.label(name.capitalize()).classes("heading")
                        ui.label(kind.summary[0].upper() + kind.summary[1:]).classes("quiet")

    def _open_button(self) -> None:
        # In the browser, because a file dialog opens only from the user's own click.
        pick = f"() => getHtmlElement({self._upload.id}).querySelector('input[type=file]').click()"
        ui.button("Open spec", icon="folder_open").props(_FLAT).on("click", js_handler=pick)

    def _edit(self, source: Source) -> None:
        with self._screen.clear():
            with ui.element().classes("bar"):
                ui.label("Keyseat").classes("brand")
                ui.button(source.spec.kind.capitalize(), icon="apps", on_click=self._choose).props(
                    f"{_FLAT} title='Choose another kind'"
                )
                ui.space()
                self._open_button()
                ui.button("Save spec", icon="save", on_click=self._save).props(_FLAT)
                ui.button("Copy command", icon="terminal", on_click=self._copy).props(_FLAT)
                with ui.button("One file", icon="description", on_click=self._list_files).props(_FLAT):
                    self._menu = ui.menu().props("auto-close")
                ui.button("Download pack", icon="download", on_click=lambda: self._download(None)).props("no-caps unelevated")
            self._editor = Editor(self._builder, source)

    async def _open(self, event: UploadEventArguments) -> None:
        name, content = event.file.name, await event.file.read()
        self._upload.reset()
        try:
            self._edit(source_of(name, within_limit(name, content, MOST_BYTES), {}))
        except InputError as error:
            _warn(str(error))

    def _current(self) -> Design | None:
        """Nothing is handed out that does not match the form."""
        if self._editor and self._editor.is_current:
            return self._editor.design
        ui.notify("Mend the input first: the design that is shown does not match it.", type="warning")
        return None

    def _save(self) -> None:
        if design := self._current():
            ui.download.content(spec_toml(design), f"{_file_name(design)}.toml")
            _warn_if_kept(design)

    def _copy(self) -> None:
        if design := self._current():
            command = command_line(design.spec.written())
            ui.clipboard.write(command)
            ui.notify(f"Copied: {command}", multi_line=True)
            _warn_if_kept(design)

    def _list_files(self) -> None:
        design = self._editor.design if self._editor else None
        made = [part.name for part in design.parts if not part.bought] if design else []
        own = [form.format(name) for name in made for form in ("parts/{}.step", "parts/{}.stl", "drawings/{}.dxf")]
        plate = ["print/plate.3mf"] if design and design.printing else []
        with self._menu.clear():
            for name in (*_FILES, *plate, *own):
                ui.menu_item(name, partial(self._download, name)).props("dense")

    async def _download(self, name: str | None) -> None:
        """One of the pack's files, or all of them as a zip."""
        if not (design := self._current()):
            return
        with self._screen:
            waiting = ui.notification("Building…", spinner=True, timeout=None)
            formats = [name.rpartition(".")[2]] if name else FORMATS
            try:
                files = await self._builder.files(design, formats)
                content = files[name] if name else _zipped(files)
            except Exception as error:
                ui.notify(f"It could not be built: {error}", type="negative", multi_line=True, close_button=True, timeout=0)
            else:
                ui.download.content(content, name.rpartition("/")[2] if name else f"{_file_name(design)}.zip")
                for warning in await asyncio.to_thread(font_warnings, design, formats):
                    _warn(warning)
            waiting.dismiss()


def _warn(warning: str) -> None:
    ui.notify(warning, type="warning", multi_line=True, close_button=True, timeout=0)


def _warn_if_kept(design: Design) -> None:
    if design.reopened.stored:
        _warn("A spec or a command is sized afresh, and may give other parts. Only design.json keeps the stored sizes.")


def _file_name(design: Design) -> str:
    return folder_names([(1, design.name)])[0]


def _zipped(files: dict[str, bytes]) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, file in files.items():
            archive.writestr(name, file)
    return content.getvalue()
