"""Japanese text to sound, through Open JTalk and PortAudio."""

import contextlib
import io

import numpy as np

from engine.errors import TsuyakuError
from interpreter.sources.devices import load_portaudio, playing

MOST_CHARACTERS = 200  # Open JTalk has a fixed buffer for its input
BUFFER_SECONDS = 0.3  # enough that the voice does not break up while the recogniser works


class Loudspeaker:
    def __init__(self) -> None:
        try:
            with contextlib.redirect_stdout(io.StringIO()):  # it prints advice on optional packages
                import pyopenjtalk
        except ImportError as error:
            raise TsuyakuError("Spoken Japanese is not installed.", "Run `pip install 'tsuyaku[speak]'`.") from error
        try:
            sounddevice = load_portaudio()
        except TsuyakuError as error:
            raise TsuyakuError("--speak needs the PortAudio library, which did not load.", error.remedy) from error
        self._tts, self._sound = pyopenjtalk.tts, sounddevice
        self._stopped = False
        try:
            sounddevice.query_devices(kind="output")
        except sounddevice.PortAudioError as error:
            raise TsuyakuError("There is no sound output to speak through.", "Connect one, or omit --speak.") from error

    def play(self, text: str) -> None:
        """Returns when the text has been spoken, or soon after `stop`."""
        self._stopped = False
        for start in range(0, len(text), MOST_CHARACTERS):
            piece = text[start : start + MOST_CHARACTERS]
            if any(map(str.isalnum, piece)) and not self._stopped:  # punctuation alone has no sound
                self._output(*self._tts(piece))

    def stop(self) -> None:
        self._stopped = True

    def _output(self, wave: np.ndarray, rate: int) -> None:
        samples, block = np.clip(wave, -32768, 32767).astype(np.int16), rate // 10
        try:
            with playing, self._sound.OutputStream(rate, channels=1, dtype="int16", latency=BUFFER_SECONDS) as stream:
                for start in range(0, len(samples), block):
                    if not self._stopped:
                        stream.write(samples[start : start + block])
        except self._sound.PortAudioError as error:
            raise TsuyakuError(f"Cannot speak: {error}.", "Check the sound output.") from error
