"""`tsuyaku doctor`: check what the program needs, and say how to mend what is wrong."""

import os
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from engine.errors import TsuyakuError
from engine.events import Utterance
from engine.interpreter import Interpreter
from interpreter.records.folders import config_folder, data_folder
from interpreter.sources import devices
from interpreter.sources.speech import vosk_model
from interpreter.sources.speech.sphinx_recogniser import SphinxRecogniser
from interpreter.sources.speech.vosk_recogniser import VoskRecogniser
from interpreter.sources.text import inert


@dataclass(frozen=True)
class Finding:
    subject: str
    detail: str
    remedy: str = ""
    failed: bool = False


class _Advice(TsuyakuError):
    """Something that could be better, though all works without it."""


def examine() -> list[Finding]:
    checks: dict[str, Callable[[], str]] = {
        "Translation models": _translation,
        "Settings folder": partial(_writable, config_folder()),
        "Data folder": partial(_writable, data_folder()),
        "PortAudio": _portaudio,
        "Input devices": _devices,
        "Recordings": _recordings,
        "Vosk": _vosk,
        "PocketSphinx": _pocketsphinx,
    }
    return [_run(subject, check) for subject, check in checks.items()]


def report(findings: list[Finding]) -> str:
    width = max(len(finding.subject) for finding in findings)
    lines = []
    for finding in findings:
        mark = "FAIL" if finding.failed else "note" if finding.remedy else "ok"
        lines.append(f"{mark:<4}  {finding.subject:<{width}}  {finding.detail}")
        if finding.remedy:
            lines.append(f"{'':<{width + 8}}{finding.remedy}")
    return inert("\n".join(lines))


def _run(subject: str, check: Callable[[], str]) -> Finding:
    try:
        return Finding(subject, check())
    except TsuyakuError as error:
        return Finding(subject, error.cause, error.remedy, failed=not isinstance(error, _Advice))
    except Exception as error:  # a broken installation can raise anything, and the other checks must still run
        return Finding(subject, f"{type(error).__name__}: {error}", "Reinstall tsuyaku.", failed=True)


def _translation() -> str:
    interpreter = Interpreter()
    events = [event for word in ("the", "bus", "goes") for event in interpreter.feed(word)] + interpreter.finish()
    if not any(isinstance(event, Utterance) and not event.japanese.isascii() for event in events):
        raise TsuyakuError("A test sentence gave no Japanese.", "Reinstall tsuyaku.")
    return "they load and translate"


def _writable(folder: Path) -> str:
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    try:
        tempfile.TemporaryFile(dir=nearest).close()
    except OSError as error:
        remedy = "Mend its permissions, or set TSUYAKU_HOME to another folder."
        raise TsuyakuError(f"{folder} cannot be written: {error.strerror}.", remedy) from None
    return str(folder) if nearest == folder else f"{folder} (made on first use)"


def _portaudio() -> str:
    return str(devices.load_portaudio().get_portaudio_version()[1]).partition(",")[0]


def _devices() -> str:
    try:
        devices.load_portaudio()
    except TsuyakuError:
        raise _Advice("They cannot be listed without PortAudio.", "Mend that first.") from None
    return f"{len(devices.list_devices())} found; the default is “{devices.find_device(None).name}”"


def _recordings() -> str:
    import av

    return f"PyAV {av.__version__}"


def _vosk() -> str:
    folder = vosk_model.find_model()
    if folder is None:
        how = "Unset TSUYAKU_OFFLINE and run" if vosk_model.is_offline() else "Run"
        where = f"unpack {vosk_model.SMALL_ENGLISH.url} into {vosk_model.download_folder()}"
        raise _Advice("No English model yet, so PocketSphinx stands in.", f"{how} `tsuyaku listen` online, or {where}.")
    VoskRecogniser(folder)
    return f"{folder} loads"


def _pocketsphinx() -> str:
    SphinxRecogniser()
    return "its English model loads"
