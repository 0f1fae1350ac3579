"""PocketSphinx, which stands in when there is no Vosk model: it is less accurate, but brings its own."""

from pathlib import Path

from engine.errors import TsuyakuError
from interpreter.sources.items import Word
from interpreter.sources.speech.recogniser import BYTES_A_SECOND, Guess

_FRAMES_A_SECOND = 100
_LONG_STRETCH = 20.0  # in steady noise no silence is ever detected, so from here on any gap between words will do
_LONGEST_STRETCH = 40.0
_VOICE_SAMPLE = 1.0  # seconds of the first speech that are measured before any is decoded


class SphinxRecogniser:
    name = "pocketsphinx"
    lag = 0.4

    def __init__(self, folder: Path | None = None) -> None:
        try:
            import pocketsphinx
        except (ImportError, OSError) as error:
            raise TsuyakuError(f"PocketSphinx cannot be loaded: {error}.", "Reinstall that package.") from None
        files = _model_files(folder) if folder else {}
        try:
            # The later passes would rewrite words that were given out long before.
            self._decoder = pocketsphinx.Decoder(loglevel="FATAL", fwdflat=False, bestpath=False, **files)
        except RuntimeError:
            cause = f"The PocketSphinx model in {folder or pocketsphinx.get_model_path()} is damaged."
            raise TsuyakuError(cause, "Install it again.") from None
        self._new_endpointer = pocketsphinx.Endpointer
        self._endpointer = self._new_endpointer()
        self._pending = b""
        self._clock = 0.0
        self._endpointer_began = 0.0
        self._speech_began: float | None = None
        self._decoded = 0.0
        self._voice_sample: bytes | None = b""

    def accept(self, pcm: bytes) -> list[Guess]:
        self._pending += pcm
        self._clock += len(pcm) / BYTES_A_SECOND
        size, guesses = self._endpointer.frame_bytes, []
        while len(self._pending) > size:  # something must be left over for `flush` to end the stream with
            frame, self._pending = self._pending[:size], self._pending[size:]
            if speech := self._endpointer.process(frame):
                self._decode(speech)
                if not self._endpointer.in_speech:
                    guesses.append(self._end_stretch())
        if self._speech_began is None or self._voice_sample is not None:
            return [*guesses, Guess([])]
        words, reached = self._words(), self._speech_began + self._decoded
        in_gap = not words or (words[-1].end or 0) < reached - 0.15
        if self._decoded > (_LONG_STRETCH if in_gap else _LONGEST_STRETCH):
            guesses.append(self._end_stretch())
            self._start_stretch(reached)
            return guesses
        return [*guesses, Guess(words)]

    def flush(self) -> Guess:
        if self._pending and self._endpointer.in_speech and (speech := self._endpointer.end_stream(self._pending)):
            self._decode(speech)
        self._endpointer, self._endpointer_began, self._pending = self._new_endpointer(), self._clock, b""
        return Guess([], final=True) if self._speech_began is None else self._end_stretch()

    def _decode(self, speech: bytes) -> None:
        if self._speech_began is None:
            self._start_stretch(self._endpointer_began + self._endpointer.speech_start)
        self._decoded += len(speech) / BYTES_A_SECOND
        if self._voice_sample is None:
            self._decoder.process_raw(speech)
            return
        self._voice_sample += speech
        if self._decoded >= _VOICE_SAMPLE:
            self._adapt_to_voice()

    def _adapt_to_voice(self) -> None:
        """The cepstral mean starts far from any real voice and follows slowly, which garbles the first sentence."""
        sample, self._voice_sample = self._voice_sample or b"", None
        self._decoder.process_raw(sample, no_search=True, full_utt=True)
        mean = self._decoder.get_cmn()
        self._decoder.end_utt()
        self._decoder.set_cmn(mean)
        self._decoder.start_utt()
        size = self._endpointer.frame_bytes
        for at in range(0, len(sample), size):  # in pieces, because decoding holds up every other thread
            self._decoder.process_raw(sample[at : at + size])

    def _start_stretch(self, at: float) -> None:
        self._decoder.start_utt()
        self._speech_began, self._decoded = at, 0.0

    def _end_stretch(self) -> Guess:
        if self._voice_sample:
            self._adapt_to_voice()
        self._decoder.end_utt()
        words, self._speech_began = self._words(), None
        return Guess(words, final=True)

    def _words(self) -> list[Word]:
        began = self._speech_began or 0.0
        return [
            Word(
                segment.word.partition("(")[0],  # "to(2)" is the second pronunciation
                began + segment.start_frame / _FRAMES_A_SECOND,
                began + (segment.end_frame + 1) / _FRAMES_A_SECOND,
            )
            for segment in self._decoder.seg() or ()
            if not segment.word.startswith(("<", "[", "(", "+"))
        ]


def acoustic_model(folder: Path) -> Path | None:
    return next((file.parent for pattern in ("mdef", "*/mdef") for file in sorted(folder.glob(pattern))), None)


def _model_files(folder: Path) -> dict[str, str]:
    """The folder's acoustic model, with its language model and dictionary if it has them."""
    files = {
        "hmm": acoustic_model(folder),
        "lm": next((file for file in sorted(folder.glob("*.lm*")) if "phone" not in file.name), None),
        "dict": next(iter(sorted(folder.glob("*.dic*"))), None),
    }
    return {key: str(file) for key, file in files.items() if file}
