from engine.mending.features import ABANDONED, EDITING, KEPT
from models.build.mending.corpus import label_correction, sentence


def test_the_earlier_copy_is_the_abandoned_one():
    labelled = label_correction(sentence("go to kyoto no sorry to osaka"), sentence("go to osaka"))
    assert [label for _, label in labelled] == [KEPT, ABANDONED, ABANDONED, EDITING, EDITING, KEPT, KEPT]


def test_a_pair_that_needs_new_words_is_left_out():
    assert label_correction(sentence("go to kyoto"), sentence("go to osaka")) is None
