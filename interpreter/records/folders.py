"""Where a user's files are: the platform's usual places, or all under $TSUYAKU_HOME."""

import os
from pathlib import Path

import platformdirs


def config_folder() -> Path:
    return _home() or platformdirs.user_config_path("tsuyaku", appauthor=False)


def data_folder() -> Path:
    return _home() or platformdirs.user_data_path("tsuyaku", appauthor=False)


def _home() -> Path | None:
    home = os.environ.get("TSUYAKU_HOME")
    return Path(home).expanduser() if home else None
