import math

import pytest

from engine.japanese.language_model import load_language_model


@pytest.mark.parametrize(
    ("natural", "odd"),
    [("薬を飲みます。", "薬を取ります。"), ("バスに乗りました。", "バスを乗りました。"), ("新鮮な果物", "果物な新鮮")],
)
def test_natural_japanese_is_likelier(natural, odd):
    model = load_language_model()
    assert model.log_probability(natural) > model.log_probability(odd) + 2


def test_commas_and_the_value_of_a_number_make_no_difference():
    model = load_language_model()
    assert model.log_probability("明日、3時に行きます。") == model.log_probability("明日12時に行きます")


@pytest.mark.parametrize("text", ["", "。", "😀", "xqzw", "\ud800", "𠮷"])
def test_any_text_has_a_probability(text):
    assert -math.inf < load_language_model().log_probability(text) < 0
