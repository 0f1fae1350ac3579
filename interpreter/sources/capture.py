"""Record from a device into a queue, so that no sound is lost while the recogniser loads or falls behind."""

import os
import queue
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from engine.errors import TsuyakuError
from interpreter.sources.devices import Device, find_device, load_portaudio, rescan
from interpreter.sources.pcm import Samples
from interpreter.sources.source import Controls
from interpreter.sources.speech.recogniser import RATE

_SOUND_SERVERS = ("default", "sysdefault", "pulse", "pipewire")  # they claim 32 or more channels and mix to any
_one_at_a_time = threading.Lock()


@dataclass(frozen=True)
class Block:
    samples: Samples
    muted: bool  # as the switch stood when it was recorded, however late it is heard
    after_loss: bool


class Capture:
    def __init__(self, device: Device, controls: Controls) -> None:
        self.device = device
        self.blocks: queue.SimpleQueue[Block] = queue.SimpleQueue()
        self._controls = controls
        self._stream = self._start()
        self.rate, self.channels = int(self._stream.samplerate), int(self._stream.channels)

    @property
    def running(self) -> bool:
        return bool(self._stream.active)

    def close(self) -> None:
        self._stream.close(ignore_errors=True)

    def _start(self) -> Any:
        portaudio, device = load_portaudio(), self.device
        # Every channel of real hardware is taken, since the microphone may be on any of them.
        own = 1 if device.name in _SOUND_SERVERS else device.channels
        failure = None
        for rate, channels in dict.fromkeys((r, c) for c in (own, 2, 1) for r in (device.rate, 48000, RATE)):
            stream = None
            try:
                with _pulse_source(device.pulse_source):
                    stream = portaudio.InputStream(
                        device=device.portaudio_index,
                        samplerate=rate,
                        channels=channels,
                        blocksize=rate // 10,
                        dtype="float32",
                        callback=self._receive,
                    )
                    stream.start()
                return stream
            except portaudio.PortAudioError as error:
                failure = failure or error
                if stream is not None:
                    stream.close(ignore_errors=True)
        remedy = "Close other programs that use it, or choose another from `tsuyaku devices`."
        raise TsuyakuError(f"The microphone “{device.name}” cannot be opened: {failure}.", remedy)

    def _receive(self, samples: Samples, _frames: int, _time: object, status: Any) -> None:
        self.blocks.put(Block(samples.copy(), self._controls.muted, bool(status.input_overflow)))


@contextmanager
def capturing(wanted: str | None, controls: Controls) -> Iterator[Capture]:
    if not _one_at_a_time.acquire(timeout=5):
        raise TsuyakuError("The microphone is still held from its last use.", "Try again, or restart tsuyaku.")
    try:
        rescan()
        capture = Capture(find_device(wanted), controls)
        try:
            yield capture
        finally:
            capture.close()
    finally:
        _one_at_a_time.release()


@contextmanager
def _pulse_source(name: str | None) -> Iterator[None]:
    """ALSA's `pulse` device takes its source from the environment as it opens."""
    before = os.environ.get("PULSE_SOURCE")
    if name:
        os.environ["PULSE_SOURCE"] = name
    try:
        yield
    finally:
        if before is None:
            os.environ.pop("PULSE_SOURCE", None)
        else:
            os.environ["PULSE_SOURCE"] = before
