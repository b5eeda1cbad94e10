"""The studio, served by its command and driven in headless Chromium."""

import http.client
import json
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import tomllib
import zipfile
from contextlib import closing
from importlib.util import find_spec

import pytest
from playwright.sync_api import expect, sync_playwright
from shells import cmd_words
from support import EXAMPLES, ROOT, run

from keyseat.studio.address import place_of
from keyseat.studio.uploads import Upload, Uploads

SLOW = 90_000  # ms; no test here is about speed
expect.set_options(timeout=SLOW)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    # NiceGUI changes its ways when it sees that it runs under pytest.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
    command = [sys.executable, "-m", "keyseat", "studio", "--port", "0", "--no-browser"]
    folder = tmp_path_factory.mktemp("studio")
    with (
        (folder / "errors.txt").open("w") as errors,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True, env=environment, cwd=folder) as server,
    ):
        yield next(word for word in server.stdout.readline().split() if word.startswith("http://127.0.0.1:"))
        server.send_signal(signal.SIGINT)
        assert server.wait(60) == 0
    assert "Traceback" not in (folder / "errors.txt").read_text()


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
        page.wait_for_selector(".card")
        yield page
        assert [url for url in requests if not url.startswith((address, "data:", "blob:"))] == []
        assert errors == []


def downloaded(page, *clicks):
    with page.expect_download() as download:
        for text in clicks:
            page.get_by_text(text, exact=True).click()
    return download.value.path()


def box(page, title):
    return page.get_by_label(title, exact=True)


def tab_to(page, target, *keys):
    """By keyboard alone."""
    target.wait_for()
    for _ in range(120):
        if target.evaluate("(element) => element === document.activeElement"):
            return [page.keyboard.press(key) for key in keys]
        page.keyboard.press("Tab")
    pytest.fail("The Tab key never reaches it")


def drop(page, name, content):
    files = page.evaluate_handle(
        "([name, content]) => { const held = new DataTransfer(); held.items.add(new File([content], name)); return held; }",
        [name, content],
    )
    page.dispatch_event(".screen", "drop", {"dataTransfer": files})


def test_two_shafts_are_joined_and_a_failure_is_cured_by_keyboard(page):
    tab_to(page, page.get_by_role("link", name="Join two shafts"), "Enter")
    for title, text in (("Power", "7.5 kW"), ("Speed", "1440"), ("Driven machine", "centri pump")):
        tab_to(page, box(page, title))
        page.keyboard.type(text)
    expect(page.get_by_role("option")).to_have_count(1)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    tab_to(page, box(page, "Offset"))
    page.keyboard.type("0.2")
    expect(page.locator(".ranking:not(.stale)")).to_contain_text("A flange coupling takes no offset")
    assert page.locator(".ranking img").evaluate_all("(all) => Promise.all(all.map((each) => each.decode()))")
    tab_to(page, page.get_by_role("link", name="Jaw"), "Enter")
    expect(page.get_by_role("status")).to_contain_text("PASSES")
    expect(box(page, "Driven machine")).to_have_value("pump, centrifugal")

    tab_to(page, box(page, "Shaft diameter"))
    page.keyboard.type("14")
    expect(page.get_by_role("status")).to_contain_text("FAILS")
    remedy = page.locator(".results:not([aria-busy])").get_by_label("Apply the remedy for shaft shear", exact=True)
    tab_to(page, remedy, "Enter")
    # 49.74 N·m, at 0.75 × 0.3 × 340 MPa, needs 14.9 mm.
    expect(box(page, "Shaft diameter")).to_have_value("15 mm")
    expect(page.locator(".results:not([aria-busy])")).not_to_contain_text("Shaft shear: ")
    tab_to(page, page.locator("[data-parts]", has_text="Spider pressure"))
    expect(page.locator(".viewer")).to_have_attribute("data-lit", "spider")


def test_the_address_keeps_the_design_through_a_change_of_kind_back_and_a_reload(page, address):
    page.goto(f"{address}/#jaw?power=11+kW&speed=960&offset=0.1&hub_length=60&name=%3Cb%3EP%26ID")
    expect(page.locator(".sizes")).to_contain_text("109.4 N·m")
    expect(page.locator(".results")).to_contain_text("Name: <b>P&ID")
    box(page, "Power").fill("22 kW")
    expect(page.locator(".sizes")).to_contain_text("218.8 N·m")
    box(page, "Change the kind").click()
    page.get_by_role("menuitem", name="Flange").click()
    expect(page.locator(".q-notification")).to_contain_text("Left behind: hub_length")
    expect(page.locator(".q-field--error")).to_contain_text("a flange coupling takes no offset")
    box(page, "Offset").fill("")
    expect(page.locator(".sizes")).to_contain_text("218.8 N·m")
    page.reload()
    expect(page.locator(".sizes")).to_contain_text(re.compile("218.8 N·m.*Bolt circle"))
    expect(box(page, "Offset")).to_have_count(0)
    page.go_back()
    expect(box(page, "Offset")).to_have_value("0.1")
    page.go_back()
    expect(box(page, "Hub length")).to_have_value("60")
    page.go_back()
    expect(page.locator(".sizes")).to_contain_text("109.4 N·m")
    page.goto(f"{address}/#jaw?power=11+kW&%3Cimg%3E=1")
    expect(page.get_by_role("alert").first).to_contain_text("'<img>' is not a field of jaw")


def test_a_shaft_shows_its_loads_and_fits_both_windows(page):
    page.get_by_text("Design a shaft").click()
    # 99.47 N·m on the pulley's 250 mm, with its tensions as 3 to 1, pulls with 1592 N.
    expect(page.locator(".tag.load").last).to_have_text("1590 N")
    expect(page.locator(".tag.reaction")).to_have_count(2)
    before = page.locator(".bending").get_attribute("src")
    box(page, "load 2 diameter").fill("500 mm")
    expect(page.locator(".tag.load").last).to_have_text("796 N")
    expect(page.locator(".bending")).not_to_have_attribute("src", before)
    page.locator("[data-parts]", has_text="Bearing 2 life").first.hover()
    expect(page.locator(".viewer")).to_have_attribute("data-lit", re.compile(r"^bearing_\w+$"))
    box(page, "More fields of load 1").click()
    expect(box(page, "load 1 helix_angle")).to_be_attached()
    for width in (1366, 820):
        page.set_viewport_size({"width": width, "height": 768})
        edge = page.locator(".middle").bounding_box()
        rights = page.locator(".record .q-field, .record button").evaluate_all(
            "(all) => all.map((e) => e.getBoundingClientRect().right)"
        )
        assert max(rights) <= edge["x"] + edge["width"] <= width == page.evaluate("document.documentElement.scrollWidth")


def test_a_dropped_table_gives_verdicts_and_packs(page):
    drop(page, "drives.csv", "name,Power (kW),Speed (rpm),shaft_diameter\n<i>Pump,4,1440,\nFan,lots,960,\n")
    expect(page.get_by_role("status")).to_contain_text("Choose one above")
    page.locator(".controls .q-select").click()
    page.get_by_role("option", name="muff").click()
    expect(page.get_by_role("status")).to_have_text("2 in all; passes: 1, bad input: 1.")
    page.get_by_role("link", name="<i>Pump").click()
    expect(page.locator(".sizes")).to_contain_text("26.53 N·m")
    page.go_back()
    with zipfile.ZipFile(downloaded(page, "Download all packs")) as packs:
        assert sum(name.endswith("/assembly.step") for name in packs.namelist()) == 1
        assert "bad input" in packs.read("summary.csv").decode()


def test_the_plate_and_the_finite_elements_have_tabs(page, address):
    page.goto(f"{address}/#key?torque=150+N*m&shaft_diameter=30")
    page.get_by_role("tab", name="Print").click()
    page.get_by_role("button", name="PETG").click()
    expect(page.locator(".tag")).to_have_text("plate.3mf, on a 220 mm bed")
    expect(page.locator(".notes")).to_contain_text("Each opening is 0.25 mm larger")
    if find_spec("ngsolve"):
        page.get_by_role("tab", name="Verify").click()
        expect(page.locator(".sheet .verdict")).to_contain_text("by finite elements")
        expect(page.locator(".stress").first).to_be_visible()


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
    expect(page.locator(".drawing")).to_have_count(4)
    page.get_by_role("tab", name="Working").click()
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("75 kW")
    page.get_by_role("tab", name="Parts").click()
    expect(page.locator(".sheet table")).to_contain_text(f"Shaft end, Ø{shown} mm")


def test_an_error_shows_at_its_field_and_the_last_good_design_stays(page):
    page.get_by_text("Flange", exact=True).click()
    expect(page.locator(".sizes")).to_contain_text("159.2 N·m")
    page.get_by_label("Power", exact=True).fill("15 <b>kg")
    expect(page.locator(".q-field--error")).to_contain_text("'15 <b>kg' is not a known unit")
    expect(page.locator(".sizes")).to_contain_text("159.2 N·m")
    page.get_by_text("Download pack").click()
    expect(page.locator(".q-notification")).to_contain_text("Mend the input first")


def test_a_change_of_units_shows_how_a_bare_number_is_read(page, address):
    page.goto(f"{address}/#muff?power=1+kW&speed=900&shaft_diameter=14")
    units, shaft = page.locator(".q-select", has_text="Units"), page.locator(".q-field", has=box(page, "Shaft diameter"))
    expect(units).to_contain_text("(metric)")
    expect(shaft.locator(".q-field__suffix")).to_have_text("mm")
    units.click()
    page.get_by_role("option", name="inch").click()
    expect(shaft.locator(".q-field__suffix")).to_have_text("in")
    expect(units).to_contain_text("inch")


def test_the_page_takes_no_input_while_the_server_is_away(page):
    page.evaluate("window.socket.disconnect()")
    expect(page.locator(".screen")).to_have_attribute("inert", "")


def test_a_spec_is_opened_edited_saved_and_copied(page):
    spec = tomllib.loads((EXAMPLES / "shaft_countershaft.toml").read_text("utf-8"))
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Open", exact=True).click()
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
        page.get_by_text("Open", exact=True).click()
    chooser.value.set_files(ROOT / "tests/app/stored/format-1/designs/oldham.json")
    expect(page.locator(".results")).to_contain_text("The stored design passed, and this one fails")
    page.reload()
    expect(page.locator(".results")).to_contain_text("The stored design passed, and this one fails")
    page.get_by_label("Speed", exact=True).fill("170 rpm")
    expect(page.locator(".results")).to_contain_text("The stored design was sized again: hub_diameter was 40 mm")
    page.goto(re.sub("file=.*", "file=0", page.url))
    expect(page.locator(".body > .note")).to_contain_text("It is sized afresh")


def test_opening_the_file_of_a_bookmark_brings_back_its_sizes(page, address):
    file = ROOT / "tests/app/stored/format-1/jaw-unlike-keys.json"
    token = Uploads().keep(Upload(file.name, file.read_bytes()))
    page.goto(f"{address}/{place_of(json.loads(file.read_text('utf-8'))['spec'], token).address}")
    expect(page.locator(".body > .note")).to_contain_text("It is sized afresh")
    drop(page, file.name, file.read_text("utf-8"))
    expect(box(page, "Shaft diameter")).to_have_attribute("placeholder", "300 mm")
    expect(page.locator(".body > .note")).to_have_count(0)


def test_a_tab_follows_the_last_good_design_when_bad_input_comes_at_once(page, address):
    page.goto(f"{address}/#key?torque=150+N*m&shaft_diameter=30")
    page.get_by_role("tab", name="Working").click()
    box(page, "Torque").fill("1500 N*m")
    page.wait_for_selector(".verdict.fails")
    box(page, "Torque").fill("1500 N*")
    expect(page.get_by_role("status")).to_contain_text("The last good design is shown")
    expect(page.frame_locator(".sheet:not(.stale) iframe").locator("body")).to_contain_text("FAILS")
    expect(page.locator(".results.stale")).not_to_contain_text("Looking for a remedy")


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
