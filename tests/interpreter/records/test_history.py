import os
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from engine.errors import TsuyakuError
from interpreter.records.history import Conversation, Recorder, find_conversation, history_folder, recently_typed
from interpreter.records.line import Line
from tests.interpreter.stand_ins import NOON

FIXTURE = Path(__file__).parent / "fixtures/history-1.jsonl"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and limits")


def saved(name, *lines):
    conversation = Conversation(history_folder() / f"{name}.jsonl")
    Recorder(conversation).save(*lines)
    return conversation


def test_version_1_is_read():
    first, second = Conversation(FIXTURE).read()
    assert first == Line("uh good morning", "おはようございます。", "good morning", "Ann", 1.0, 2.5, time=NOON, id="a1")
    assert (second.japanese, second.final_japanese) == ("確認してください。", "お会計をお願いします。")


def test_a_newer_version_is_refused(tmp_path):
    (tmp_path / "new.jsonl").write_text('{"version": 2}\n')
    with pytest.raises(TsuyakuError, match="Upgrade"):
        Conversation(tmp_path / "new.jsonl").read()


@posix
def test_only_the_owner_can_read_it():
    path = saved("a", Line("hi", "やあ")).path
    assert [stat.S_IMODE(each.stat().st_mode) for each in (path, path.parent)] == [0o600, 0o700]


def test_a_row_torn_anywhere_spoils_no_other():
    first, torn, after = (Line(english, "朝", time=NOON) for english in "abc")
    conversation = saved("a", first, torn)
    whole = conversation.path.read_bytes()
    for cut in range(whole.index(b"\n") + 1, len(whole) - 1, 7):
        conversation.path.write_bytes(whole[:cut])
        Recorder(conversation).save(after)
        assert conversation.read() == [first, after]


@posix
def test_lines_that_a_full_disk_refused_are_saved_when_there_is_room():
    script = """
import resource
from engine.errors import TsuyakuError
from interpreter.records.history import Conversation, Recorder
from interpreter.records.line import Line
recorder, (_, hard) = Recorder(Conversation.new()), resource.getrlimit(resource.RLIMIT_FSIZE)
resource.setrlimit(resource.RLIMIT_FSIZE, (400, hard))
for english in "abc":
    try:
        recorder.save(Line(english, "朝"))
    except TsuyakuError:
        print(english)
resource.setrlimit(resource.RLIMIT_FSIZE, (hard, hard))
recorder.save(Line("d", "朝"))
"""
    refused = subprocess.run([sys.executable, "-B", "-c", script], capture_output=True, text=True, check=True).stdout
    assert refused.split() == ["b", "c"]
    assert [line.english for line in find_conversation("last").read()] == list("abcd")


def test_two_chats_get_their_own_files_or_share_a_reopened_one():
    assert Conversation.new() != Conversation.new()
    with ThreadPoolExecutor(2) as pool:
        both = list(pool.map(lambda who: saved("a", *(Line(f"{who} {n}", "朝") for n in range(30))), "xy"))
    for who in "xy":
        assert [line.english for line in both[0].read() if line.english[0] == who] == [f"{who} {n}" for n in range(30)]


def test_names_may_be_shortened_but_not_ambiguous():
    one, two = saved("20260105-1-aaaa", Line("a", "", typed=True)), saved("20260105-2-bbbb", Line("b", ""))
    assert [find_conversation(name) for name in ("aaaa", "20260105-2", "last")] == [one, two, two]
    assert recently_typed(5) == ["a"]
    for name, cause in (("2026", "2 conversations"), ("../x", "No conversation"), ("", "No conversation")):
        with pytest.raises(TsuyakuError, match=cause):
            find_conversation(name)
