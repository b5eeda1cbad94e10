"""The README and the manual: generated pages are current, links lead somewhere, and every command and snippet runs."""

import re
import runpy
import shlex
import shutil
from urllib.parse import unquote

import pytest
from support import EXAMPLES, ROOT

from keyseat.cli import main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
GENERATE = runpy.run_path(str(ROOT / "docs" / "generate.py"))
FENCED = re.compile(r"^```(?P<language>\w*)\n(?P<body>.*?)^```$", re.MULTILINE | re.DOTALL)
NOT_RUN = re.compile(r"(sudo )?(pip|uv|apt|apt-get) |keyseat (studio|test|dev)\b")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def prose(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def targets(page):
    links = re.findall(r"\]\(([^)\s]+)\)", prose(page)) + re.findall(r'(?:src|href)="([^"]+)"', prose(page))
    for link in links:
        if not re.match(r"[a-z]+:", link):
            path, _, anchor = unquote(link).partition("#")
            yield link, (page.parent / path).resolve() if path else page, anchor


def run_commands(body):
    """A command must exit with 0, unless its comment says otherwise, as `# exits 1` does."""
    for line in body.replace("\\\n", " ").splitlines():
        line = re.sub(r"^python run\.py ", "keyseat ", line)  # the set-up has tests of its own
        words = shlex.split(line, comments=True)
        if words and not NOT_RUN.match(line):
            assert words[0] == "keyseat", f"cannot run: {line}"
            stated = re.search(r"#.*\bexits (\d)", line)
            try:
                status = main(words[1:])
            except SystemExit as stop:  # --help and --version
                status = stop.code
            assert status == (int(stated[1]) if stated else 0), line


@pytest.mark.parametrize("name", GENERATE["PAGES"])
def test_generated_pages_are_current(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == GENERATE["page"](name), "run docs/generate.py"


@each_page
def test_links_and_pictures_exist(page):
    broken = [
        link
        for link, path, anchor in targets(page)
        if not path.exists() or (anchor and path.suffix == ".md" and anchor not in anchors(path))
    ]
    assert broken == []


def test_every_picture_is_shown():
    shown = {path for page in PAGES for _, path, _ in targets(page)}
    assert {path.resolve() for path in (ROOT / "docs" / "pictures").iterdir()} <= shown


@each_page
def test_commands_and_snippets_run(page, tmp_path, monkeypatch, capsys):
    """A page's blocks run in order, in one folder and one Python namespace."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    text, namespace = page.read_text(encoding="utf-8"), {"__name__": "__main__"}
    for block in FENCED.finditer(text):
        language, body, before = block["language"], block["body"], text[: block.start()]
        if language == "sh":
            run_commands(body)
        elif language == "python":
            exec(compile("\n" * (before.count("\n") + 1) + body, str(page), "exec"), namespace)
        elif language in ("toml", "csv") and (file := re.search(r"`([\w.-]+\.\w+)`:\s*\Z", before)):
            (tmp_path / file[1]).write_text(body, encoding="utf-8")
    if page.name == "jobs.md":
        printed = " ".join(capsys.readouterr().out.split())
        assert [figure for figure in re.findall(r"\*\*(.+?)\*\*", prose(page)) if figure not in printed] == []


def test_the_readme_counts_what_the_validation_has():
    readme, validation = (page.read_text("utf-8") for page in (ROOT / "README.md", ROOT / "docs" / "validation.md"))
    examples, designs = re.search(r"against (\d+) worked examples, against finite elements of (\d+) designs", readme).groups()
    assert f"in {examples} cases" in validation
    assert f"verified {designs} designs" in validation
