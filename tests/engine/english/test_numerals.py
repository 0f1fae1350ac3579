import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.english.numerals import LONGEST, numerals


def readings(text, feature):
    words = text.split()
    return [n.japanese for n in numerals(words, len(words)) if n.start == 0 and feature in n.features]


@pytest.mark.parametrize(
    ("feature", "japanese", "texts"),
    [
        ("cardinal", "105", "105|a hundred and five|one hundred five"),
        ("cardinal", "3800", "3,800|3 800|3800|thirty eight hundred|three thousand eight hundred"),
        ("cardinal", "250万", "2.5 million|2 5 million|two point five million|two and a half million|2,500,000"),
        ("cardinal", "1億2000万", "a hundred and twenty million"),
        ("cardinal", "12,500", "12500|twelve thousand five hundred"),
        ("cardinal", "6", "half a dozen"),
        ("decimal", "0.05", "0.05|.05|point oh five|zero point zero five"),
        ("negative", "マイナス5", "-5|minus five"),
        ("ordinal", "21", "21st|twenty first"),
        ("clock", "10時30分", "10:30|10 30|ten thirty|1030|10.30"),
        ("clock", "10時5分", "10:05|10 05|ten oh five"),
        ("year", "1905", "1905|nineteen oh five|nineteen hundred and five"),
        ("decade", "1990", "1990s|nineteen nineties"),
        ("date", "2025年3月14日", "2025-03-14|2025 03 14|3/14/2025|14/3/2025"),
        ("digits", "355", "three five five|three double five|three fifty five|#355"),
        ("phone", "090-1234-5678", "090-1234-5678|090 1234 5678|oh nine oh one two three four five six seven eight"),
        ("money", "12ドル50セント", "$12.50|$ 12.50"),
        ("money", "500万ユーロ", "€5 million"),
        ("price", "12.50", "twelve fifty|12 50"),
        ("percent", "20%", "20%"),
        ("fraction", "4分の3", "3/4|three quarters|three fourths"),
        ("range", "5〜10", "5-10"),
        ("code", "JL402", "jl402|jl 402|j l four oh two"),
        ("code", "12A", "12a|twelve a"),
        ("letters", "ALLEN", "a l l e n|a double l e n"),
    ],
)
def test_written_and_spoken_forms_agree(feature, japanese, texts):
    for text in texts.split("|"):
        assert readings(text, feature) == [japanese], text


@pytest.mark.parametrize(
    "text", ["two three", "twenty ten", "hundred hundred", "five and", "a", "point", "one thousand zero"]
)
def test_what_is_no_cardinal(text):
    assert readings(text, "cardinal") == []


def test_the_time_of_day_is_not_a_code():
    assert readings("ten a m", "code") == readings("p m", "letters") == []


def test_looking_back_is_bounded():
    assert min(numeral.start for numeral in numerals(["one"] * 500, 500)) == 500 - LONGEST


PIECES = "a and half point oh double one twenty hundred million third 0 12 007 1,000 $ -3 1.5 9:99 dash jl o ² 1/0 5%"


@given(st.lists(st.sampled_from(PIECES.split()), min_size=1, max_size=7))
def test_any_run_of_number_words_is_safe(words):
    assert all(n.japanese and n.cost >= 0 and 0 <= n.start < len(words) for n in numerals(words, len(words)))
