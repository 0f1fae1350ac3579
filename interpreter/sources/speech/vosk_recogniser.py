"""Vosk (Kaldi), the recogniser of choice."""

import json
from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.items import Word
from interpreter.sources.speech.recogniser import RATE, Guess
from interpreter.sources.text import inert


class VoskRecogniser:
    name = "vosk"
    lag = 0.5

    def __init__(self, folder: Path) -> None:
        try:
            import vosk
        except (ImportError, OSError) as error:
            remedy = "Reinstall the vosk package, or use --engine pocketsphinx."
            raise TsuyakuError(f"Vosk cannot be loaded: {error}.", remedy) from None
        vosk.SetLogLevel(-1)
        try:
            # Always by path: given a name or a language, Vosk would download a model unchecked.
            self._recogniser = vosk.KaldiRecognizer(vosk.Model(str(folder)), RATE)
        except Exception:  # it raises nothing narrower
            raise TsuyakuError(f"The Vosk model in {folder} is damaged.", "Delete it and fetch it again.") from None
        # SetPartialWords would time the partial words too, but holds them back by over a second.
        self._recogniser.SetWords(True)

    def accept(self, pcm: bytes) -> list[Guess]:
        if self._recogniser.AcceptWaveform(pcm):
            return [_final(self._recogniser.Result())]
        partial = json.loads(self._recogniser.PartialResult()).get("partial", "")
        return [Guess([Word(text) for text in inert(partial).split() if _is_word(text)])]

    def flush(self) -> Guess:
        return _final(self._recogniser.FinalResult())


def _final(result: str) -> Guess:
    words = json.loads(result).get("result", [])
    return Guess([Word(inert(w["word"]), w["start"], w["end"]) for w in words if _is_word(w["word"])], final=True)


def _is_word(text: str) -> bool:
    return not text.startswith(("[", "<"))
