"""Bring sound of any rate and channel count to what the recognisers take: 16 kHz, mono, 16-bit."""

import math

import av
import numpy as np
from numpy.typing import NDArray

from interpreter.sources.speech.recogniser import RATE

Samples = NDArray[np.float32]  # one row a frame, one column a channel, from -1 to 1

_LIVE_SHARE = 0.01
_FLOOR_DECIBELS = 60


class Converter:
    def __init__(self, rate: int, channels: int) -> None:
        self._rate = rate
        self._energy = np.zeros(channels)
        self._resampler = av.AudioResampler(format="s16", layout="mono", rate=RATE)

    def convert(self, samples: Samples) -> bytes:
        if not len(samples):
            return b""
        samples = np.clip(np.nan_to_num(samples), -1, 1)
        # One microphone on a many-channel interface would be faint if the dead channels were averaged in.
        self._energy += np.square(samples).sum(axis=0)
        mono = samples[:, self._energy >= _LIVE_SHARE * self._energy.max()].mean(axis=1, dtype=np.float32)
        frame = av.AudioFrame.from_ndarray(mono.reshape(1, -1), format="flt", layout="mono")
        frame.sample_rate = self._rate
        return self._resample(frame)

    def flush(self) -> bytes:
        return self._resample(None)

    def _resample(self, frame: av.AudioFrame | None) -> bytes:
        return b"".join(part.to_ndarray().tobytes() for part in self._resampler.resample(frame))


def loudness(samples: Samples) -> float:
    """From 0 at -60 dB to 1 at full scale, for the loudest channel."""
    power = float(np.square(samples).mean(axis=0).max())
    return min(max(1 + 10 * math.log10(power) / _FLOOR_DECIBELS, 0), 1) if power > 0 else 0.0
