"""The page: its bar, and the screen that its address names."""

from functools import partial

from nicegui import ui
from nicegui.events import UploadEventArguments

from ..loading import Source, source_of
from ..sizing.errors import InputError
from ..sizing.kinds import KINDS
from ..sizing.spec.decoding import within_limit
from ..sizing.spec.files import MOST_BYTES
from .address import HOME, JOIN, TABLE, Place, place_of, read_address
from .browser import Browser
from .builder import Builder
from .carrying import carried
from .downloads import Downloads, bar_button, warn
from .editor import Editor
from .home import show_home
from .joining import Joining
from .table import TableScreen
from .uploads import Upload, Uploads

_NOT_HELD = (
    "This address came from a stored design.json, which the studio does not hold. It is sized afresh, and may give other parts. "
    "Open that file to keep its sizes."
)


class Page:
    def __init__(self, builder: Builder, uploads: Uploads) -> None:
        self._builder, self._uploads = builder, uploads
        self._shown: Editor | Joining | TableScreen | None = None
        ui.colors(primary="#2f6db3")
        too_large = f"The studio takes a file of up to {MOST_BYTES / 1e6:g} MB. Check that it is the right one."
        self._upload = ui.upload(
            auto_upload=True, max_file_size=MOST_BYTES, on_upload=self._open, on_rejected=lambda: warn(too_large)
        ).style("display: none")
        self._browser = Browser(self._upload, self._arrive)
        with ui.element().classes("screen"):
            self._bar = ui.element("header").classes("bar")
            self._screen = ui.element().classes("body")

    def _arrive(self, address: str) -> None:
        try:
            self._show(read_address(address))
        except InputError as error:
            self._show(Place(), str(error))

    def _show(self, place: Place, trouble: str = "") -> None:
        upload = self._uploads.get(place.file)
        if isinstance(self._shown, Editor) and self._shown.can_load(place, is_file_held=upload is not None):
            self._shown.load(place)
            return
        with self._screen.clear():
            self._shown = None
            if place.screen == HOME:
                show_home(trouble)
            elif place.screen == JOIN:
                self._shown = Joining(self._browser, place)
            elif place.screen == TABLE:
                self._shown = TableScreen(self._builder, self._browser, place, upload)
            else:
                if place.file and not upload:
                    ui.label(_NOT_HELD).classes("note").props("role=alert")
                self._shown = Editor(self._builder, self._browser, place, _source(upload) if upload else None)
        self._fill_bar()
        ui.page_title(f"{place.screen.capitalize()} - Keyseat" if place.screen else "Keyseat studio")

    def _fill_bar(self) -> None:
        with self._bar.clear():
            ui.link("Keyseat", Place().address).classes("brand")
            if isinstance(self._shown, Editor):
                self._kind_menu(self._shown)
            ui.space()
            # In the browser, because a file dialog opens only from the user's own click.
            pick = f"() => getHtmlElement({self._upload.id}).querySelector('input[type=file]').click()"
            bar_button("Open", "folder_open").on("click", js_handler=pick)
            if isinstance(self._shown, Editor):
                Downloads(self._builder, self._shown)

    def _kind_menu(self, editor: Editor) -> None:
        button = ui.button(editor.place.screen.capitalize()).props("flat no-caps no-wrap color=white icon-right=expand_more")
        with button.props("aria-label='Change the kind'"), ui.menu().props("auto-close max-height=90vh"):
            ui.menu_item("Compare the couplings for this duty", partial(self._change_kind, editor, JOIN))
            for name in KINDS:
                with ui.item(on_click=partial(self._change_kind, editor, name)).props("dense role=menuitem").classes("choice"):
                    ui.element("img").props.update(src=f"/pictures/{name}.png", alt="")
                    ui.item_section(name.capitalize())

    def _change_kind(self, editor: Editor, screen: str) -> None:
        if screen == editor.place.screen:
            return
        place, left = carried(editor.place, screen)
        self._browser.go(place)
        if examples := [name for name in place.values if name not in editor.place.values]:
            ui.notify(f"These are an example's, to be changed: {', '.join(examples)}.", timeout=8000)
        if left:
            ui.notify(f"Left behind: {', '.join(left)}. Back returns to them.", multi_line=True, timeout=8000)

    async def _open(self, event: UploadEventArguments) -> None:
        name, content = event.file.name, await event.file.read()
        self._upload.reset()
        try:
            upload = Upload(name, within_limit(name, content, MOST_BYTES))
            self._browser.go(Place(TABLE, file=self._uploads.keep(upload)) if upload.is_table else self._place_of_spec(upload))
        except InputError as error:
            ui.notify(f"{name} was not opened. {error}", type="warning", multi_line=True, close_button=True, timeout=20_000)

    def _place_of_spec(self, upload: Upload) -> Place:
        """Only a stored design needs more than its fields."""
        source = _source(upload)
        if source.warning and not source.stored:
            warn(source.warning)
        return place_of(source.spec.written(), self._uploads.keep(upload) if source.stored else "")


def _source(upload: Upload) -> Source:
    return source_of(upload.name, upload.content, {})
