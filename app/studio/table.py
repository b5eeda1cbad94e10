"""A table of drives: a verdict for each row, and all their packs as one zip."""

import asyncio
import shutil
from collections import Counter
from collections.abc import AsyncGenerator
from concurrent.futures import ThreadPoolExecutor
from contextlib import aclosing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

from nicegui import background_tasks, ui

from ..batches.batch import Batch
from ..batches.row import Row
from ..sizing.errors import InputError
from ..sizing.kinds import KIND
from .address import Place, place_of
from .boxes import box_for
from .browser import Browser
from .builder import Builder
from .uploads import Upload
from .verdict import Verdict

MOST_ROWS = 2000
_TIMEOUT = 300  # seconds. The builder has its own.
_COLUMNS = {"row": "Row", "name": "Name", "status": "Verdict", "message": "Why"}
_ASK = (
    "Drop a CSV, TSV or XLSX table on this page, or choose one with Open. "
    "It needs a header, such as: name, kind, Power (kW), Speed (rpm)."
)
# Vue writes what is between the braces as text.
_NAME_CELL = """<q-td :props="props"><a v-if="props.row.link" :href="props.row.link">{{ props.value }}</a>
<template v-else>{{ props.value }}</template></q-td>"""
_STATUS_CELL = """<q-td :props="props"><span :class="['status', { fails: props.row.isBad }]">{{ props.value }}</span></q-td>"""
_MESSAGE_CELL = (
    """<q-td :props="props">{{ props.value }}<div v-for="line in props.row.warnings" class="note">{{ line }}</div></q-td>"""
)


class TableScreen:
    def __init__(self, builder: Builder, browser: Browser, place: Place, upload: Upload | None) -> None:
        self._builder, self._place, self._is_stopped = builder, place, False
        self._scratch: TemporaryDirectory[str] | None = None  # it is removed with this screen
        with ui.element("main").classes("pane page") as self._pane:
            ui.label(upload.name if upload else "Size a list of drives").classes("lead")
            if not upload:
                gone = "The studio no longer holds that table. " if place.file else ""
                ui.label(gone + _ASK).classes("target")
                return
            self._upload = upload
            with ui.element().classes("controls"):
                box_for(KIND, place.values, lambda _: browser.go(place)).props("label='Kind, for rows that name none'")
                self._packs = ui.button("Download all packs", icon="download", on_click=self._download).props(
                    "no-caps unelevated"
                )
                self._stop = ui.button("Stop", on_click=self._stop_packs).props("no-caps outline")
            self._packs.disable()
            self._stop.visible = False
            self._status = Verdict("Sizing…")
        background_tasks.create(self._size())

    def _batch(self, folder: Path | None) -> Batch:
        batch = Batch(self._upload.name, folder, None, self._place.values, self._upload.content)
        if len(batch.table.rows) > MOST_ROWS:
            raise InputError(self._upload.name, f"has over {MOST_ROWS} rows. Run it with `keyseat batch`.")
        return batch

    async def _rows(self, batch: Batch) -> AsyncGenerator[Row, None]:
        """Until the user stops it or leaves. One thread does it all, as the folder's lock belongs to a thread."""
        rows, loop = batch.run(1, _TIMEOUT, self._builder), asyncio.get_running_loop()
        with ThreadPoolExecutor(1) as thread:
            try:
                while not (self._is_stopped or self._pane.is_deleted) and (
                    row := await loop.run_in_executor(thread, next, rows, None)
                ):
                    yield row
            finally:
                await loop.run_in_executor(thread, rows.close)

    async def _size(self) -> None:
        try:
            batch = await asyncio.to_thread(self._batch, None)
        except InputError as error:
            lacks_kind = [fault.field for fault in error.faults] == [KIND.name] and not self._place.values
            self._status.say("The table has no column of kinds. Choose one above." if lacks_kind else str(error), "fails")
            return
        lines, drawn = [], monotonic()
        async with aclosing(self._rows(batch)) as rows:
            async for row in rows:
                lines.append(_line(row))
                if monotonic() > drawn + 0.5:
                    self._status.say(f"Sizing row {len(lines)} of {len(batch.table.rows)}…", "asks")
                    drawn = monotonic()
        if not self._pane.is_deleted:
            self._show(batch, lines)

    def _show(self, batch: Batch, lines: list[dict[str, object]]) -> None:
        counts = ", ".join(f"{status}: {count}" for status, count in Counter(line["status"] for line in lines).items())
        self._status.say(f"{len(lines)} in all; {counts}.", "fails" if any(line["isBad"] for line in lines) else "passes")
        self._packs.set_enabled(any(line["link"] for line in lines))
        with self._pane:
            for warning in batch.table.warnings:
                ui.label(warning).classes("note")
            for note in batch.table.notes:
                ui.label(note).classes("quiet")
            columns = [{"name": name, "field": name, "label": title, "align": "left"} for name, title in _COLUMNS.items()]
            table = ui.table(columns=columns, rows=lines, row_key="row", pagination=100).props("flat dense wrap-cells")
            for name, cell in (("name", _NAME_CELL), ("status", _STATUS_CELL), ("message", _MESSAGE_CELL)):
                table.add_slot(f"body-cell-{name}", cell)

    def _stop_packs(self) -> None:
        self._is_stopped = True

    async def _download(self) -> None:
        """If it is stopped, the zip has the packs that are done, and its summary marks the rest as not run."""
        self._packs.disable()
        self._is_stopped, self._stop.visible = False, True
        self._scratch = TemporaryDirectory(prefix="keyseat-")
        folder = Path(self._scratch.name) / "packs"
        waiting = ui.notification("Building…", spinner=True, timeout=None)
        try:
            batch, done = await asyncio.to_thread(self._batch, folder), 0
            async with aclosing(self._rows(batch)) as rows:
                async for _ in rows:
                    done += 1
                    waiting.message = f"Built {done} of {len(batch.table.rows)}…"
            if not self._pane.is_deleted:
                ui.download.file(await asyncio.to_thread(shutil.make_archive, str(folder), "zip", folder), "packs.zip")
        except (InputError, OSError) as error:
            self._status.say(f"The packs could not be built: {error}", "fails")
        if not self._pane.is_deleted:
            waiting.dismiss()
            self._packs.enable()
            self._stop.visible = False


def _line(row: Row) -> dict[str, object]:
    design = row.design or {}
    return {
        "row": row.number,
        "name": row.name or f"Row {row.number}",
        "status": "rated" if design.get("ok") and design.get("rated") else str(row.status),
        "message": row.message,
        "warnings": [*row.warnings, *design.get("warnings", ())],
        "isBad": not design.get("ok"),
        "link": place_of(design["spec"]).address if design else "",
    }
