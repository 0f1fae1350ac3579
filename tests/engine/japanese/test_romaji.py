import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.japanese.romaji import romaji


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("私は東京へ行きません。", "watashi wa tōkyō e ikimasen."),
        ("お母さんは日本人ですか？", "okāsan wa nihonjin desu ka?"),
        ("これは何ですか。何を食べますか。", "kore wa nan desu ka. nani o tabemasu ka."),
        ("スミスさんはWi-Fiを使っています。", "sumisu san wa Wi-Fi o tsukatte imasu."),
        ("3月1日の午後4時30分です。", "sangatsu tsuitachi no gogo yoji sanjuppun desu."),
        ("38,600円です。", "sanman hassen roppyakuen desu."),
        ("03-1234", "zero san ichi ni san yon"),
        ("", ""),
    ],
)
def test_sentences(text, expected):
    assert romaji(text) == expected


def test_counters_change_sound():
    pairs = "1本:ippon 3本:sanbon 6杯:roppai 4分:yonpun 3泊:sanpaku 2人:futari 4人:yonin 8歳:hassai 9時:kuji 3つ:mittsu"
    for pair in f"{pairs} 20日:hatsuka 2日間:futsukakan 3階:sangai 300:sanbyaku 4月:shigatsu 何時:nanji".split():
        text, expected = pair.split(":")
        assert romaji(text) == expected


@given(st.text("0123456789,.-万円本はをっーャアん東京。 A", max_size=30))
def test_no_kana_or_digit_is_left(text):
    assert not set(romaji(text)) & set("0123456789はをっーャアん")
