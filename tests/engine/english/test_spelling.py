import pytest

from engine.english.spelling import corrections, single_edits


@pytest.mark.parametrize("slip", ["hoetl", "hotl", "hottel", "hotek", "ohtel", "otel", "hotell"])
def test_each_kind_of_slip_is_undone(slip):
    assert corrections(slip, {"hotel", "station"}) == ["hotel"]


def test_two_slips_are_too_many():
    assert corrections("hoetk", {"hotel"}) == []


def test_edits_are_distinct_and_leave_out_the_word_and_the_empty_string():
    assert sorted(single_edits("a", "ab")) == ["aa", "ab", "b", "ba"]
