"""Types new powers into each coupling in the studio, and prints how soon the page follows. Needs Chromium, Playwright and Linux.

Usage: python benchmarks/studio.py
"""

import re
import shutil
import signal
import statistics
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from keyseat.sizing.selection import COUPLINGS

EDITS = 20
DUTY = "power=1+kW&speed=720+rpm"
MISALIGNED = {"oldham": "&offset=1+mm", "universal": "&angle=10+deg"}
# In the page, so that Playwright's own delays are left out. Each edit changes the shaft, and so the model.
EDIT = """(power) => new Promise((resolve) => {
  const start = performance.now(), times = [];
  const watch = (index, selector, options) => new MutationObserver((_, observer) => {
    observer.disconnect();
    times[index] = performance.now() - start;
    if (times[0] && times[1]) resolve(times);
  }).observe(document.querySelector(selector), options);
  watch(0, ".results", { characterData: true, childList: true, subtree: true });
  watch(1, ".viewer", { attributeFilter: ["data-size"] });
  const box = document.querySelector("input[aria-label=Power]");
  box.value = power;
  box.dispatchEvent(new Event("input"));
})"""


def megabytes(process: int) -> float:
    """Resident, with its children."""
    own = re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{process}/status").read_text())
    children = " ".join(file.read_text() for file in Path(f"/proc/{process}/task").glob("*/children")).split()
    return sum(map(int, own)) / 1e3 + sum(megabytes(int(child)) for child in children)


def powers() -> list[str]:
    """From 2 to 60 kW, and all unlike, so that few parts are met twice."""
    return [f"{2 * 30 ** (edit * 7 % EDITS / EDITS):.2f} kW" for edit in range(1, EDITS + 1)]


def spread(times: tuple[float, ...]) -> str:
    return f"{statistics.median(times) / 1e3:.2f} | {statistics.quantiles(times, n=10)[-1] / 1e3:.2f}"


def main() -> None:
    command = [sys.executable, "-m", "keyseat", "studio", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            assert server.stdout
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--enable-unsafe-swiftshader"])
            page, address = (
                browser.new_page(viewport={"width": 1366, "height": 768}),
                re.findall(r"http\S+", server.stdout.readline())[0],
            )
            print("| Kind | Sizes, median | 9 in 10 within | Model, median | 9 in 10 within | MB |")
            for kind in COUPLINGS:
                page.goto("about:blank")
                page.goto(f"{address}/#{kind}?{DUTY}{MISALIGNED.get(kind, '')}")
                page.wait_for_selector(".viewer[data-size]")
                sizes, models = zip(*(page.evaluate(EDIT, power) for power in powers()), strict=True)
                print(f"| `{kind}` | {spread(sizes)} | {spread(models)} | {megabytes(server.pid):.0f} |", flush=True)
            page.goto(f"{address}/#gear?power=30+kW&speed=720+rpm")
            with page.expect_download(timeout=300_000):
                page.get_by_role("button", name="Download pack").click()
            print(f"After a gear coupling's pack: {megabytes(server.pid):.0f} MB")
            if (verify := page.get_by_role("tab", name="Verify")).count():
                verify.click()
                page.wait_for_selector(".stress", timeout=300_000)
                print(f"After verifying it: {megabytes(server.pid):.0f} MB")
        finally:
            server.send_signal(signal.SIGINT)


if __name__ == "__main__":
    main()
