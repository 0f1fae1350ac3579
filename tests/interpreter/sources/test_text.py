import io
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import TsuyakuError
from interpreter.sources.text import MAX_LINE_BYTES, decode, inert, read_lines, read_text

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
LINES = st.lists(st.text("abIZ ,.é’駅", max_size=8).map("So we go {}".format), min_size=1, max_size=5)


class Trickle(io.BytesIO):
    """A pipe that gives a few bytes at a time."""

    def read1(self, size=-1):
        return super().read1(7)


@given(LINES, st.sampled_from(UNICODE), st.sampled_from(["\n", "\r\n", "\r"]))
def test_any_unicode_encoding_and_line_ending_gives_the_same_lines(lines, encoding, ending):
    data = (ending.join(lines) + ending).encode(encoding)
    assert decode(data, "x").splitlines() == lines
    assert list(read_lines(Trickle(data), "x")) == lines


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("I’m here", "cp1252"),
        ("“Hello” – it’s £5…", "cp1252"),
        ("See you at the café", "cp1252"),
        ("THE CAFÉ IS OPEN", "cp1252"),
        ("José: Zoë is naïve", "cp1252"),
        ("I’m at the café.", "mac_roman"),
        ("The café is in Zürich.", "cp850"),
        ("田中: I’m here", "cp932"),
        ("station,駅\n", "cp932"),
        ("front desk,フロント\n", "euc_jp"),
        ("front desk,フロント\n", "iso2022_jp"),
    ],
)
def test_legacy_code_pages_are_told_apart(text, encoding):
    assert decode(text.encode(encoding), "x") == text


def test_a_close_call_goes_to_japanese_when_that_is_expected():
    assert decode("wisdom,知\n".encode("cp932"), "x", japanese=True) == "wisdom,知\n"


def test_lines_pasted_from_two_encodings_both_survive():
    assert decode("I’m José\n".encode() + "it’s late\n".encode("cp1252"), "x") == "I’m José\nit’s late\n"


def test_one_stray_byte_does_not_garble_utf8():
    assert decode("José’s café ".encode() + b"\xa35", "x") == "José’s café £5"


def test_a_line_is_given_before_the_next_is_read():
    stream = Trickle(b"hello\r\n" + b"more " * 10)
    assert next(read_lines(stream, "x")) == "hello"
    assert stream.tell() == 7


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (bytes(range(256)), "binary"),
        (bytes(100), "binary"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04", "Office"),
        ("hello".encode("utf-16")[:-1], "cut off"),
        ("it’".encode()[:-1], "cut off"),
    ],
)
def test_what_is_not_text_is_refused_by_name(data, cause):
    with pytest.raises(TsuyakuError, match=f"talk.txt .*{cause}"):
        decode(data, "talk.txt")
    with pytest.raises(TsuyakuError, match=f"talk.txt .*{cause}"):
        list(read_lines(io.BytesIO(data), "talk.txt"))


def test_limits_and_missing_files(tmp_path):
    (tmp_path / "big").write_text("a" * 101)
    for path, cause in ((tmp_path / "big", "limit"), (tmp_path / "none", "no such file"), (tmp_path, "folder")):
        with pytest.raises(TsuyakuError, match=cause):
            read_text(path, limit=100)
    with pytest.raises(TsuyakuError, match="line of over"):
        list(read_lines(io.BytesIO(b"a" * (MAX_LINE_BYTES + 1)), "x"))


def test_escapes_go_and_words_stay():
    assert inert("\x1b[31mred\x1b[0m \x1b]0;title\x07te\u200bxt\u202e\xa0[b]") == "red text [b]"


@given(st.binary(max_size=60) | st.text(max_size=60).map(str.encode))
def test_any_bytes_give_harmless_text_or_a_clear_error(data):
    try:
        text = decode(data, "talk.txt")
    except TsuyakuError as error:
        assert "talk.txt" in error.cause
    else:
        assert not any((c < " " and c not in "\t\n") or "\x7f" <= c <= "\x9f" for c in text)


@pytest.mark.parametrize(("module", "unwanted"), [("text", "asyncio numpy"), ("files", "av sounddevice vosk")])
def test_reading_text_loads_nothing_heavy(module, unwanted):
    code = f"import sys, interpreter.sources.{module}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not set(unwanted.split()) & set(loaded)
