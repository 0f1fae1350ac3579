"""What only a real process shows: imports, pipes, signals and a terminal."""

import json
import os
import select
import signal
import subprocess
import sys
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


def test_a_chat_killed_in_mid_talk_is_reopened_from_its_history(slow_talk):
    def chat_until(text, *arguments):
        ours, theirs = os.openpty()
        with start(*arguments, stdin=theirs, stdout=theirs, stderr=theirs) as child:
            os.close(theirs)
            try:
                screen = b""
                while text not in screen:
                    assert select.select([ours], [], [], 60)[0], screen
                    screen += os.read(ours, 65536)
            finally:
                child.kill()
                os.close(ours)
        return child.returncode

    assert chat_until(b"Where", "replay", slow_talk) == -signal.SIGKILL
    assert conversations()[0].read()[0].english == "Thank you."
    chat_until(b"Thank you.", "history", "open")
