import pytest

from engine.events import Utterance
from engine.transfer.user import UserKnowledge

USER = UserKnowledge(
    glossary=(("Shinjuku", "新宿"), ("Nakamura", "中村"), ("Kimura", "木村"), ("Zentrix", "ゼントリクス"))
)


@pytest.mark.parametrize(
    ("heard", "meant"),
    [
        ("we go to shin jew coo today", "we go to Shinjuku today"),
        ("please call knock a moora", "please call Nakamura"),
        ("i work at zen tricks", "i work at Zentrix"),
        ("we go to shinjuku", "we go to shinjuku"),
        ("i lost my camera", "i lost my camera"),
    ],
)
def test_finds_a_name_by_its_sound(hear, heard, meant):
    (utterance,) = hear(heard, Utterance, typed=False, user=USER)
    assert (utterance.english, utterance.cleaned) == (heard, meant)


def test_the_name_gets_its_japanese(hear):
    (utterance,) = hear("i work at zen tricks", Utterance, typed=False, user=USER, translate=True)
    assert "ゼントリクス" in utterance.japanese


def test_typed_words_are_taken_as_written(hear):
    assert hear("i like zen tricks", Utterance, user=USER)[0].cleaned == "i like zen tricks"
