import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]
PACKAGES = ("engine", "interpreter", "models", "transfer_knowledge", "tsuyaku")
# Reports each file opened, so that one read from the source tree is seen.
TRANSLATE = """
import sys
sys.path.insert(0, sys.argv[1])
sys.addaudithook(lambda event, details: event == "open" and print(details[0], file=sys.stderr))
from interpreter.cli import main
sys.exit(main(["translate"]))
"""


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "unpacked")
    return folder / "unpacked"


def files(root):
    found = (path for package in PACKAGES for path in (root / package).rglob("*") if path.is_file())
    return {path.relative_to(root) for path in found if "__pycache__" not in path.parts}


def test_the_wheel_holds_every_module_and_data_file_but_no_build_code(unpacked):
    assert files(unpacked) == {path for path in files(ROOT) if path.parts[1] != "build"}


def test_the_wheel_translates_from_another_folder_with_only_its_own_files(unpacked, tmp_path):
    command = [sys.executable, "-B", "-c", TRANSLATE, unpacked]
    done = subprocess.run(command, input="I need two tickets.\n", cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr[-500:]
    assert "2枚" in done.stdout
    opened = set(map(Path, done.stderr.splitlines()))
    assert unpacked / "models" / "parser.npz" in opened
    assert not [path for path in opened for package in PACKAGES if path.is_relative_to(ROOT / package)]
