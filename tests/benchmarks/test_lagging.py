from benchmarks.lagging import laal


def test_waiting_for_the_end_lags_by_the_whole_sentence():
    assert laal([(4, "あいうえ")], 4, "あいうえ") == 4


def test_staying_two_words_behind_lags_by_two():
    assert laal([(2, "あ"), (3, "い"), (4, "うえ")], 4, "あいうえ") == 2


def test_saying_more_than_the_reference_earns_nothing():
    assert laal([(2, "あ"), (3, "い"), (4, "うえ")], 4, "あ") == 2
