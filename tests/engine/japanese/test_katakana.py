import pytest

from engine.japanese.katakana import katakana


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Hattori", "ハットリ"),
        ("shimbashi", "シンバシ"),
        ("Inoue", "イノウエ"),
        ("Ryōko", "リョーコ"),
        ("Kate", "ケイト"),
        ("Mike Pemberton", "マイク・ペンバートン"),
        ("González", "ゴンザレス"),
    ],
)
def test_names(name, expected):
    assert katakana(name) == expected


@pytest.mark.parametrize("name", ["IBM", "J", "R2D2", "李", "Иван", "x" * 200, ""])
def test_what_cannot_be_sounded_out_stays(name):
    assert katakana(name) == name
