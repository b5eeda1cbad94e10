"""Runs Keyseat from a clone, and first sets up whatever that needs.

    python run.py flange --power "15 kW" --speed "970 rpm" --out flange   any arguments of `keyseat`
    python run.py test [pytest's arguments]
    python run.py dev PROGRAM [its arguments]                             such as ruff, mypy or python

Every Python must be able to read this file, 2.7 too, so that it can say which one is needed.
"""

import os
import re
import sys

root = os.path.dirname(os.path.realpath(__file__))
with open(os.path.join(root, "pyproject.toml"), "rb") as project:
    bounds = re.findall(r'requires-python = ">=3\.(\d+),<3\.(\d+)"', project.read().decode("utf-8"))[0]
oldest, newest = int(bounds[0]), int(bounds[1]) - 1

if not (3, oldest) <= sys.version_info[:2] <= (3, newest):
    python = ("py -3.{0}" if os.name == "nt" else "python3.{0}").format(newest)
    sys.stderr.write(
        "keyseat: this is Python {0}.{1}, and the CAD kernel needs 3.{2} to 3.{3}. ".format(
            sys.version_info[0], sys.version_info[1], oldest, newest
        )
        + "Install one of those (python.org has them), and start with it, as in `{0} run.py`.\n".format(python)
    )
    sys.exit(3)

if __name__ == "__main__":
    sys.path.insert(0, root)  # Python leaves it out under PYTHONSAFEPATH
    from bootstrap.launch import main

    sys.exit(main(sys.argv[1:]))
