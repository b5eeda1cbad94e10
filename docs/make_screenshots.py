"""Take the manual's pictures of the studio: `python docs/make_screenshots.py`. It needs Chromium and Playwright."""

import re
import shutil
import signal
import subprocess
import sys
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

DOCS = Path(__file__).resolve().parent
PUMP = "motor=IEC+132M&power=7.5+kW&speed=1440+rpm&driven_machine=pump,+centrifugal&hours_per_day=24&driven_shaft_diameter=28+mm"
WEAK = "power=22+kW&speed=730+rpm&driven_machine=pump,+centrifugal&bolt_count=3&bolt_diameter=M4"


def save(page: Page, name: str) -> None:
    page.wait_for_timeout(1500)
    picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    picture.quantize(256, dither=Image.Dither.NONE).save(DOCS / "pictures" / name, optimize=True)


def take(page: Page, address: str) -> None:
    page.goto(f"{address}/#join?{PUMP}&offset=0.2+mm")
    page.wait_for_selector(".card")
    save(page, "studio-join.png")

    page.goto(f"{address}/#flange?{WEAK}")
    page.wait_for_selector(".viewer[data-size]")
    page.get_by_role("button", name="Apply").first.hover()
    save(page, "studio.png")

    (spec,) = re.findall(r"```toml\n(.*?)```", (DOCS / "jobs.md").read_text("utf-8"), re.DOTALL)
    page.locator("input[type=file]").set_input_files({"name": "shaft.toml", "mimeType": "text/plain", "buffer": spec.encode()})
    page.mouse.move(0, 0)
    page.wait_for_selector(".tag")
    save(page, "studio-shaft.png")


def main() -> None:
    command = [sys.executable, "-m", "keyseat", "studio", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            assert server.stdout
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--enable-unsafe-swiftshader"])
            take(browser.new_page(viewport={"width": 1366, "height": 768}), re.findall(r"http\S+", server.stdout.readline())[0])
        finally:
            server.send_signal(signal.SIGINT)


if __name__ == "__main__":
    main()
