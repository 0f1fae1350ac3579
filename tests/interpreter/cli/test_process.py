"""What only a real process shows: imports, pipes, signals and a terminal."""

import json
import os
import select
import signal
import subprocess
import sys
from contextlib import contextmanager
from subprocess import PIPE

import pytest

from interpreter.records.history import conversations

COMMAND = [sys.executable, "-c", "import sys; from interpreter.cli import main; sys.exit(main())"]
pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def start(*arguments, **pipes):
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **{"stdin": PIPE, "stdout": PIPE, "stderr": PIPE} | pipes)


@pytest.fixture
def slow_talk(tmp_path):
    """One sentence and half of another, and then an hour until the rest."""
    words = [("Thank", 0), ("you.", 0.1), ("Where", 0.2), ("is", 0.3)]
    timed = [{"word": f" {word}", "start": at, "end": at + 0.1} for word, at in words]
    timed.append({"word": " it?", "start": 0.4, "end": 3600})
    segment = {"start": 0, "end": 3600, "text": "Thank you. Where is it?", "words": timed}
    (tmp_path / "talk.json").write_text(json.dumps({"text": segment["text"], "segments": [segment]}))
    return tmp_path / "talk.json"


def test_translate_and_parse_load_no_screen_audio_or_event_loop():
    script = (
        "import io, os, sys; from interpreter.cli import main; assert 'numpy' not in sys.modules\n"
        "for command in ('translate', 'parse'):\n"
        "    sys.stdin = io.TextIOWrapper(io.BytesIO(b'the bus is late')); assert main([command]) == 0\n"
        "print(os.environ['OPENBLAS_NUM_THREADS'], *sys.modules)"
    )
    environment = {name: value for name, value in os.environ.items() if "NUM_THREADS" not in name} | {"LC_ALL": "C"}
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True, env=environment)
    threads, *modules = done.stdout.decode().splitlines()[-1].split()
    assert threads == "1" and "engine.interpreter" in modules
    assert not {"textual", "rich", "asyncio", "sounddevice", "vosk", "pocketsphinx", "av"} & set(modules)


@pytest.mark.parametrize("command", ["translate", "replay --sample --speed 0"])
def test_a_closed_pipe_ends_quietly(command):
    reading, writing = os.pipe()
    os.close(reading)
    with start(*command.split(), stdout=writing) as child:
        os.close(writing)
        assert child.communicate(b"hello\n") == (None, b"") and child.returncode == 0


def test_translate_answers_each_line_at_once_and_ctrl_c_ends_it_quietly():
    with start("translate", bufsize=0) as child:
        child.stdin.write(b"thank you\n")
        assert child.stdout.readline().strip()
        child.send_signal(signal.SIGINT)
        assert (child.wait(), child.stderr.read()) == (130, b"")


@pytest.mark.parametrize("ending", ["SIGINT", "SIGTERM"])
def test_an_interrupted_talk_keeps_the_sentence_in_hand(slow_talk, ending):
    with start("replay", slow_talk, "--events") as child:
        assert any(json.loads(row).get("text") == "is" for row in child.stdout)
        child.send_signal(getattr(signal, ending))
        assert (child.communicate()[1], child.returncode) == (b"", 130)
    assert " ".join(line.english for line in conversations()[0].read()).startswith("Thank you. Where is")


@contextmanager
def on_terminal(*arguments, command=COMMAND):
    """A chat on a pseudo-terminal, and a function that reads the screen until it has shown a text."""
    ours, theirs = os.openpty()
    screen = bytearray()

    def wait_for(text):
        while text not in screen:
            assert select.select([ours], [], [], 60)[0], screen
            screen.extend(os.read(ours, 65536))
        return screen

    with subprocess.Popen([*command, *map(str, arguments)], stdin=theirs, stdout=theirs, stderr=theirs) as child:
        os.close(theirs)
        try:
            yield child, wait_for
        finally:
            child.kill()
            os.close(ours)


def test_a_chat_killed_in_mid_talk_is_reopened_from_its_history(slow_talk):
    with on_terminal("replay", slow_talk) as (child, wait_for):
        wait_for(b"Where")
    assert child.returncode == -signal.SIGKILL
    assert conversations()[0].read()[0].english == "Thank you."
    with on_terminal("history", "open") as (child, wait_for):
        wait_for(b"Thank you.")


def test_what_an_audio_library_does_to_standard_error_leaves_the_screen_alone(slow_talk):
    noisy = (
        "import os; from interpreter.ui.app import ChatApp\n"
        "ChatApp.on_load = lambda app: (os.write(2, b'ALSA'), os.dup2(os.open(os.devnull, os.O_WRONLY), 2))\n"
    )
    with on_terminal("replay", slow_talk, command=[*COMMAND[:2], noisy + COMMAND[2]]) as (child, wait_for):
        wait_for(b"Where")
        child.terminate()
        assert b"ALSA" not in wait_for(b"\x1b[?1049l")  # the terminal is given back
        assert child.wait() == 0
