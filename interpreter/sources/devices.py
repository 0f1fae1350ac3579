"""The sound inputs of this machine: PortAudio's, and the PulseAudio or PipeWire sources behind its `pulse` device."""

import os
import re
import subprocess
import sys
import threading
from dataclasses import dataclass, replace
from typing import Any

from engine.errors import TsuyakuError
from interpreter.sources.text import inert

_SEE_LIST = "`tsuyaku devices` lists them."

# Whoever plays sound holds this meanwhile, since restarting PortAudio would pull the stream from under them.
playing = threading.Lock()


@dataclass(frozen=True)
class Device:
    number: int
    name: str
    channels: int
    rate: int
    portaudio_index: int
    is_default: bool = False
    description: str = ""
    pulse_source: str | None = None

    @property
    def is_monitor(self) -> bool:
        """Whether it carries what the machine plays, such as the other side of a call."""
        return bool(re.search(r"monitor|loopback|stereo mix|blackhole", self.name, re.IGNORECASE))


def load_portaudio() -> Any:
    try:
        import sounddevice
    except OSError:
        remedy = "Install it: `sudo apt install libportaudio2`, `sudo dnf install portaudio` or the like."
        raise TsuyakuError("The microphone needs the PortAudio library, which was not found.", remedy) from None
    except Exception as error:  # its own error class cannot be imported when starting it fails
        raise TsuyakuError(f"PortAudio could not start: {error}.", "Check that the sound system is running.") from None
    return sounddevice


def rescan() -> None:
    """PortAudio lists devices only as it starts, so it would miss one plugged in since. Call it with no input open."""
    sounddevice = sys.modules.get("sounddevice")
    if sounddevice and playing.acquire(blocking=False):
        try:
            sounddevice._terminate()
            sounddevice._initialize()
        finally:
            playing.release()


def list_devices() -> list[Device]:
    portaudio = load_portaudio()
    every, default = portaudio.query_devices(), portaudio.default.device[0]
    devices = [
        Device(at, inert(d["name"]), d["max_input_channels"], int(d["default_samplerate"]), at, at == default)
        for at, d in enumerate(every)
        if d["max_input_channels"] > 0
    ]
    if pulse := next((device for device in devices if device.name == "pulse"), None):
        for number, (name, description, channels, rate) in enumerate(_pulse_sources(), len(every)):
            source = Device(number, name, channels, rate, pulse.portaudio_index)
            devices.append(replace(source, description=description, pulse_source=name))
    if not devices:
        raise TsuyakuError("No microphone was found.", "Plug one in, and let the terminal use it in the settings.")
    return devices


def find_device(wanted: str | None) -> Device:
    """By number, by name or by part of a name; the default if none is given."""
    devices = list_devices()
    if wanted is None:
        return next((device for device in devices if device.is_default), devices[0])
    key = wanted.strip().casefold()
    if key.isdecimal():
        found = [device for device in devices if device.number == int(key)]
    else:
        found = [device for device in devices if key in (device.name.casefold(), device.description.casefold())]
        found = found or [device for device in devices if key in f"{device.name} {device.description}".casefold()]
    if not found:
        raise TsuyakuError(f"There is no input device “{inert(wanted)}”.", _SEE_LIST)
    if len({device.name for device in found}) > 1:  # Windows lists one device under each of its sound systems
        choices = ", ".join(f"{device.number} ({device.name})" for device in found)
        raise TsuyakuError(f"“{inert(wanted)}” fits several input devices: {choices}.", "Give its number.")
    return found[0]


def describe_devices() -> str:
    lines = []
    for device in list_devices():
        facts = [device.description, f"{device.channels} ch", f"{device.rate} Hz"]
        facts += ["system sound"] * device.is_monitor + ["default"] * device.is_default
        lines.append(f"{device.number:>3}  {device.name}  ({', '.join(filter(None, facts))})")
    return "\n".join(lines)


def _pulse_sources() -> list[tuple[str, str, int, int]]:
    try:
        listing = subprocess.run(
            ["pactl", "list", "sources"], capture_output=True, timeout=5, env=os.environ | {"LC_ALL": "C"}, check=True
        ).stdout.decode(errors="replace")
    except (OSError, subprocess.SubprocessError):
        return []
    entry = r"\tName: (.+)\n\tDescription: (.*)\n(?:.*\n)*?\tSample Specification: \S+ (\d+)ch (\d+)Hz"
    return [
        (name, about, int(channels), int(rate)) for name, about, channels, rate in re.findall(entry, inert(listing))
    ]
