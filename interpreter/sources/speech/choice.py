"""Choose and load a recogniser: Vosk, fetched if need be, with PocketSphinx standing in when it cannot be had."""

from collections.abc import Callable, Generator
from contextlib import closing
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.items import Item, Notice, Status
from interpreter.sources.speech import vosk_model
from interpreter.sources.speech.download import fetch
from interpreter.sources.speech.recogniser import Recogniser
from interpreter.sources.speech.sphinx_recogniser import SphinxRecogniser, acoustic_model
from interpreter.sources.speech.vosk_recogniser import VoskRecogniser

Loading = Generator[Item, None, Recogniser | None]

# Download folders that this run has given up on, so that switching the microphone on again neither waits nor nags.
_given_up: set[Path] = set()


def load_recogniser(engine: str | None, model: Path | None, stopping: Callable[[], bool]) -> Loading:
    """Yields what the user should see meanwhile. Returns None if stopped during the download."""
    yield Status("loading")
    recogniser: Recogniser | None
    if model is not None:
        recogniser = _from_folder(engine, model)
    elif engine == "pocketsphinx":
        recogniser = SphinxRecogniser()
    else:
        folder = vosk_model.find_model()
        try:
            recogniser = VoskRecogniser(folder) if folder else (yield from _download(stopping, engine == "vosk"))
        except TsuyakuError as error:
            if engine == "vosk":
                raise
            if vosk_model.download_folder() not in _given_up:
                _given_up.add(vosk_model.download_folder())
                yield Notice(f"{error.cause} PocketSphinx stands in, and is less accurate. {error.remedy}")
            recogniser = SphinxRecogniser()
            yield Status("pocketsphinx (no Vosk model)")
            return recogniser
    if recogniser:
        yield Status(recogniser.name)
    return recogniser


def _from_folder(engine: str | None, folder: Path) -> Recogniser:
    if engine != "pocketsphinx" and (found := vosk_model.model_in(folder)):
        return VoskRecogniser(found)
    if engine != "vosk" and acoustic_model(folder):
        return SphinxRecogniser(folder)
    fault = f"holds no {engine or 'speech'} model" if folder.is_dir() else "is not a folder"
    raise TsuyakuError(f"{folder} {fault}.", "Give --model the folder of an unpacked model.")


def _download(stopping: Callable[[], bool], insist: bool) -> Loading:
    parent, archive = vosk_model.download_folder(), vosk_model.SMALL_ENGLISH
    if vosk_model.is_offline():
        remedy = "Unset it to download the model, or give one with --model."
        raise TsuyakuError("There is no Vosk model, and TSUYAKU_OFFLINE is set.", remedy)
    if parent in _given_up and not insist:
        raise TsuyakuError("The Vosk model could not be downloaded.")
    yield Status("downloading the Vosk model")
    with closing(fetch(archive, parent)) as steps:
        for progress in steps:
            if stopping():
                return None
            yield progress
    return VoskRecogniser(parent / archive.name)
