"""Where the Vosk model is, or is to be put."""

import os
import re
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.records.folders import data_folder
from interpreter.sources.speech.download import Archive

SMALL_ENGLISH = Archive(
    "vosk-model-small-en-us-0.15",
    "https://alphacephei.com/vosk/models/vosk-model-small-en-us-0.15.zip",
    "30f26242c4eb449f948e42cb302dd7a686cb29a3423a8367f99ff41780942498",
)


def download_folder() -> Path:
    return data_folder() / "models"


def is_offline() -> bool:
    return os.environ.get("TSUYAKU_OFFLINE", "").lower() not in ("", "0", "false", "no")


def model_in(folder: Path) -> Path | None:
    """The folder if it is a model, or else an English model directly inside it."""
    try:
        english = [child for child in sorted(folder.glob("*")) if re.search(r"(?:^|-)en(?:-|$)", child.name)]
        return next((candidate for candidate in [folder, *english] if _is_model(candidate)), None)
    except OSError:
        return None


def find_model() -> Path | None:
    """In `VOSK_MODEL_PATH` if that is set; otherwise among our downloads, and then where Vosk keeps its own."""
    if named := os.environ.get("VOSK_MODEL_PATH"):
        if model := model_in(Path(named).expanduser()):
            return model
        remedy = "Point it at an unpacked model, or unset it."
        raise TsuyakuError(f"VOSK_MODEL_PATH is {named}, which holds no English Vosk model.", remedy)
    home = Path.home()
    folders = (download_folder(), home / ".cache/vosk", home / "AppData/Local/vosk", Path("/usr/share/vosk"))
    return next(filter(None, map(model_in, folders)), None)


def _is_model(folder: Path) -> bool:
    """It has an acoustic model and a decoding graph, in the present layout or the old flat one."""
    return any(
        (acoustic / "final.mdl").is_file() and any((graph / name).is_file() for name in ("HCLG.fst", "HCLr.fst"))
        for acoustic, graph in ((folder / "am", folder / "graph"), (folder, folder))
    )
