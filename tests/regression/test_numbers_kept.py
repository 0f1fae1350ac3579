"""A number comes through whole, however it is written or spoken."""

import re
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

import tsuyaku

UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
SMALL = f"{UNITS} seventeen eighteen nineteen"
TENS = "- - twenty thirty forty fifty sixty seventy eighty ninety"
MONTHS = "January February March April May June July August September October November December"
ORDINAL_ENDS = {"one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth"}
ORDINAL_ENDS |= {"nine": "ninth", "twelve": "twelfth"}

few = settings(max_examples=12, deadline=None)


def in_words(value, joiner=" "):
    for size, name in ((10**9, "billion"), (10**6, "million"), (1000, "thousand"), (100, "hundred")):
        if value >= size:
            times, rest = divmod(value, size)
            ending = (joiner if rest < 100 else " ") + in_words(rest, joiner) if rest else ""
            return f"{in_words(times, joiner)} {name}{ending}"
    if value < 20:
        return SMALL.split()[value]
    return TENS.split()[value // 10] + (f" {in_words(value % 10)}" if value % 10 else "")


def ordinal(value):
    *rest, last = in_words(value).split()
    return " ".join([*rest, ORDINAL_ENDS.get(last) or re.sub("y$", "ie", last) + "th"])


def ways(value):
    return st.sampled_from([str(value), f"{value:,}", in_words(value), in_words(value, " and ")])


def translations(english):
    """As typed, and as a recogniser gives it."""
    return [tsuyaku.translate(text) for text in (english, " ".join(re.findall(r"[a-z0-9']+", english.lower())))]


def values(japanese):
    sizes = {"": 1, "万": 10**4, "億": 10**8}
    numbers = re.findall(r"(?:[\d.]+億)?[\d.]+万|[\d.]+億|[\d.]+", japanese.replace(",", ""))
    return [sum(Decimal(part) * sizes[size] for part, size in re.findall(r"([\d.]+)([万億]?)", n)) for n in numbers]


@few
@given(st.data(), st.integers(2, 999) | st.integers(1000, 10**10) | st.integers(1, 10**5).map(lambda n: n * 10**4))
def test_a_price_keeps_its_value(data, value):
    frame = data.draw(st.sampled_from(["It costs {} yen.", "I paid {} yen.", "The rent is {} yen.", "Is it {} yen?"]))
    for japanese in translations(frame.format(data.draw(ways(value)))):
        assert values(japanese) == [value]
        assert "円" in japanese


@few
@given(st.data(), st.integers(2, 500), st.integers(2, 500))
def test_each_count_stays_with_its_noun(data, tickets, books):
    for japanese in translations(f"I need {data.draw(ways(tickets))} tickets and {data.draw(ways(books))} books."):
        assert re.findall(r"\d+.", japanese) == [f"{tickets}枚", f"{books}冊"]


@few
@given(st.integers(1, 12), st.integers(1, 59), st.booleans())
def test_a_time_keeps_its_hour_and_minute(hour, minute, spelled):
    time = f"{in_words(hour)} {'oh ' * (minute < 10)}{in_words(minute)}" if spelled else f"{hour}:{minute:02}"
    for japanese in translations(f"The train leaves at {time} p.m."):
        assert f"午後{hour}時{minute}分に" in japanese


@few
@given(st.integers(1, 12), st.integers(1, 28), st.integers(1910, 1999), st.booleans())
def test_a_date_keeps_its_parts(month, day, year, spelled):
    date = f"{ordinal(day)}, nineteen {in_words(year % 100)}" if spelled else f"{day}, {year}"
    for japanese in translations(f"We arrived on {MONTHS.split()[month - 1]} {date}."):
        assert f"{year}年{month}月{day}日に" in japanese


@few
@given(st.text("0123456789", min_size=3, max_size=11), st.sampled_from(["zero", "oh"]))
def test_digits_read_out_keep_their_order(digits, zero):
    said = " ".join(in_words(int(digit)).replace("zero", zero) for digit in digits)
    for japanese in translations(f"My phone number is {said}."):
        assert re.sub(r"\D", "", japanese) == digits


@few
@given(st.integers(0, 99), st.integers(1, 9), st.booleans())
def test_a_decimal_keeps_its_point(whole, tenths, spelled):
    number = f"{in_words(whole)} point {in_words(tenths)}" if spelled else f"{whole}.{tenths}"
    for japanese in translations(f"It weighs {number} kilograms."):
        assert f"{whole}.{tenths}キロ" in japanese


def test_a_decimal_of_twin_digits_survives_losing_its_point():
    assert "1.1キロ" in tsuyaku.translate("it weighs 1 1 kilograms")


@few
@given(st.lists(st.sampled_from(["the", "of", "blue", "go", "with", "table", "if"]), max_size=4), st.integers(13, 999))
def test_a_number_survives_words_that_make_no_sentence(words, value):
    assert value in values(tsuyaku.translate(" ".join([*words[:2], str(value), *words[2:]])))
