"""The studio, served by its command and driven in headless Chromium."""

import asyncio
import http.client
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import tomllib
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from playwright.sync_api import expect, sync_playwright
from shells import cmd_words
from support import EXAMPLES, ROOT, run

from keyseat.studio.builder import Latest

SLOW = 90_000  # ms; no test here is about speed
expect.set_options(timeout=SLOW)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    # NiceGUI changes its ways when it sees that it runs under pytest.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
    command = [sys.executable, "-m", "keyseat", "studio", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=environment, cwd=tmp_path_factory.mktemp("studio")
    ) as server:
        yield next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        server.send_signal(signal.SIGINT)
        assert server.wait(60) == 0


@pytest.fixture(scope="module")
def browser():
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--enable-unsafe-swiftshader"])


@pytest.fixture
def page(browser, address):
    with closing(
        browser.new_context(viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"])
    ) as context:
        page, requests, errors = context.new_page(), [], []
        page.set_default_timeout(SLOW)
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        page.wait_for_function("window.did_handshake")
        yield page
        assert [url for url in requests if not url.startswith((address, "data:", "blob:"))] == []
        assert errors == []


def downloaded(page, *clicks):
    with page.expect_download() as download:
        for text in clicks:
            page.get_by_text(text, exact=True).click()
    return download.value.path()


def test_more_power_grows_the_shaft_in_the_page_the_model_and_the_download(page, tmp_path):
    from cadquery import importers

    page.get_by_text("Muff", exact=True).click()
    before = page.wait_for_selector(".viewer[data-size]").get_attribute("data-size")
    page.get_by_label("Power", exact=True).fill("75 kW")
    # The shafting code for C45 with a keyway: 0.75 of the lower of 0.3 × 305 and 0.18 × 580 MPa.
    needed = (16 * 75e6 / (2 * math.pi * 24) / (math.pi * 0.75 * 0.3 * 305)) ** (1 / 3)
    expect(page.locator(".sizes")).to_contain_text(f"({needed:.1f} mm required)")
    shown = int(re.search(r"(\d+) mm \(", page.locator(".sizes").inner_text())[1])
    assert needed < shown < 1.25 * needed
    expect(page.locator(".viewer")).not_to_have_attribute("data-size", before)
    zipfile.ZipFile(downloaded(page, "Download pack")).extractall(tmp_path)
    assert importers.importStep(str(tmp_path / "parts/shaft.step")).val().BoundingBox().xlen == pytest.approx(shown, abs=0.01)
    assert downloaded(page, "One file", "parts/shaft.step").read_bytes() == (tmp_path / "parts/shaft.step").read_bytes()
    page.get_by_role("tab", name="Drawings").click()
    expect(page.locator(".sheet img")).to_have_count(4)
    page.get_by_role("tab", name="Working").click()
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("75 kW")
    page.get_by_role("tab", name="Bill of materials").click()
    expect(page.locator(".sheet table")).to_contain_text(f"Shaft end, Ø{shown} mm")


def test_an_error_shows_at_its_field_and_the_last_good_design_stays(page):
    page.get_by_text("Flange", exact=True).click()
    expect(page.locator(".sizes")).to_contain_text("159.2 N·m")
    page.get_by_label("Power", exact=True).fill("15 <b>kg")
    expect(page.locator(".q-field--error")).to_contain_text("'15 <b>kg' is not a known unit")
    expect(page.locator(".sizes")).to_contain_text("159.2 N·m")
    page.get_by_text("Download pack").click()
    expect(page.locator(".q-notification")).to_contain_text("Mend the input first")


def test_a_spec_is_opened_edited_saved_and_copied(page):
    spec = tomllib.loads((EXAMPLES / "shaft_countershaft.toml").read_text("utf-8"))
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Open spec").click()
    chooser.value.set_files(EXAMPLES / "shaft_countershaft.toml")
    page.get_by_label("load 1 diameter").fill("333 mm")
    expect(page.locator(".results")).to_contain_text("diameter 333 mm")
    saved = tomllib.loads(downloaded(page, "Save spec").read_text("utf-8"))
    assert (saved["loads"][0]["diameter"], len(saved["loads"])) == ("333 mm", len(spec["loads"]))
    page.get_by_text("Copy command").click()
    expect(page.locator(".q-notification")).to_contain_text("Copied")
    words = cmd_words(page.evaluate("navigator.clipboard.readText()"))
    assert "diameter 333 mm" in " ".join(run(*words[1:]).stdout.split())


def test_a_stored_design_keeps_its_sizes_until_a_field_is_changed(page):
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Open spec").click()
    chooser.value.set_files(ROOT / "tests/app/stored/format-1/designs/oldham.json")
    expect(page.locator(".results")).to_contain_text("The stored design passed, and this one fails")
    page.get_by_label("Speed", exact=True).fill("170 rpm")
    expect(page.locator(".results")).to_contain_text("The stored design was sized again: hub_diameter was 40 mm")


_SOCKET = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "a2V5c2VhdCB0ZXN0IGtleQ==",
}
_SOCKET_PATH = "/_nicegui_ws/socket.io/?EIO=4&transport=websocket"


@pytest.mark.parametrize(
    ("method", "path", "headers", "status"),
    [
        ("GET", "/pictures/muff.png", {}, 200),
        ("GET", "/", {"Host": "other.example"}, 403),
        ("GET", "/", {"Origin": "http://other.example"}, 403),
        ("GET", "/", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "iframe"}, 403),
        ("GET", _SOCKET_PATH, _SOCKET, 101),
        ("GET", _SOCKET_PATH, _SOCKET | {"Origin": "http://other.example"}, 403),
        ("GET", "/pictures/../server.py", {}, 404),
        ("POST", "/", {"Content-Length": "6000000"}, 413),
    ],
)
def test_only_its_own_page_is_answered(address, method, path, headers, status):
    with closing(http.client.HTTPConnection(address.removeprefix("http://"), timeout=60)) as connection:
        connection.request(method, path, headers=headers)
        assert connection.getresponse().status == status


def test_a_port_in_use_is_named(address):
    done = run("studio", "--no-browser", "--port", address.rpartition(":")[2])
    assert (done.returncode, "Choose another" in done.stderr) == (3, True)


def test_a_slow_build_never_replaces_a_newer_one():
    built, shown = [], []

    async def build(job):
        built.append(job)
        await asyncio.sleep(0)
        return job

    async def edit():
        latest = Latest(build, shown.append, shown.append)
        await asyncio.gather(*map(latest.request, "abc"))

    with ThreadPoolExecutor() as thread:  # Playwright keeps an event loop running in this one
        thread.submit(asyncio.run, edit()).result()
    assert (built, shown) == (["a", "c"], ["c"])
