"""Keep every test, and every process it starts, off the network and out of the user's own folders."""

import os
import signal
from pathlib import Path

import pytest
from hypothesis import settings

# As the command does: on a busy machine, BLAS threads waiting for each other make the parser many times slower.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

# A shell starts background jobs with Ctrl-C ignored, and the commands under test would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _isolated_session(tmp_path_factory):
    """Covers fixtures that outlive one test."""
    with pytest.MonkeyPatch.context() as patch:
        _isolate(patch, tmp_path_factory.mktemp("home"))
        yield


@pytest.fixture(autouse=True)
def _isolated_test(tmp_path_factory, monkeypatch):
    _isolate(monkeypatch, tmp_path_factory.mktemp("home"))


def _isolate(patch: pytest.MonkeyPatch, home: Path) -> None:
    patch.setenv("TSUYAKU_OFFLINE", "1")
    for name in ("VOSK_MODEL_PATH", "TSUYAKU_HOME"):
        patch.delenv(name, raising=False)
    for name in ("HOME", "USERPROFILE"):
        patch.setenv(name, str(home))
    for kind in ("DATA", "CONFIG", "CACHE", "STATE"):
        patch.setenv(f"XDG_{kind}_HOME", str(home / kind.lower()))
