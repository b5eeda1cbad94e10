"""Serving the studio on this machine alone."""

import socket
import webbrowser
from contextlib import suppress
from pathlib import Path

import uvicorn
from fastapi import FastAPI
from nicegui import app, ui

from .builder import Builder
from .guard import Guard
from .page import Page
from .uploads import Uploads

USUAL_PORT = 8765
_HERE = Path(__file__).parent


def serve(port: int | None, open_browser: bool) -> None:
    """Until Ctrl-C. Port 0 is any that is free."""
    listener = _listening(port)
    builder, uploads = Builder(), Uploads()
    port = int(listener.getsockname()[1])
    address = f"http://127.0.0.1:{port}"

    def announce() -> None:
        print(f"Keyseat studio is at {address} (Ctrl-C stops it)", flush=True)
        if open_browser:
            webbrowser.open(address)

    @ui.page("/")
    def index() -> None:
        ui.add_css((_HERE / "studio.css").read_text("utf-8"))
        Page(builder, uploads)

    site = FastAPI(openapi_url=None)
    app.add_static_files("/pictures", _HERE / "pictures", follow_symlink=True)
    app.on_startup(announce)
    app.on_shutdown(builder.close)
    ui.run_with(
        site,
        title="Keyseat studio",
        favicon="⚙",
        tailwind=False,
        show_welcome_message=False,
        reconnect_timeout=30,
        message_history_length=50,
    )
    with suppress(KeyboardInterrupt):
        uvicorn.Server(uvicorn.Config(Guard(site, port), log_level="warning", timeout_graceful_shutdown=2)).run([listener])


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        raise OSError(f"port: {port} cannot be used ({error.strerror}). Choose another, or leave it out.") from None
