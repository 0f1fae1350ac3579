"""Opening a source as the settings say. The audio libraries load only here."""

from pathlib import Path

from interpreter.records.settings import Settings
from interpreter.sources.source import Controls, Source


def open_microphone(settings: Settings, *, one_turn: bool = False) -> Source:
    from interpreter.sources.microphone import Microphone

    controls = Controls(one_turn=one_turn)
    return Microphone(
        settings.device or None, controls=controls, engine=settings.engine or None, model=_model(settings)
    )


def open_replay(path: Path, speed: float, settings: Settings) -> Source:
    from interpreter.sources.files import open_file

    return open_file(path, controls=Controls(speed=speed), engine=settings.engine or None, model=_model(settings))


def _model(settings: Settings) -> Path | None:
    return Path(settings.model).expanduser() if settings.model else None
