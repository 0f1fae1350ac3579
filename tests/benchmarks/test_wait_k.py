from benchmarks.wait_k import prefixes, wait_k

SENTENCE = "my sister bought a red umbrella at the station yesterday"


def test_it_speaks_from_the_kth_word_and_says_each_noun_once():
    commits = list(wait_k(prefixes(SENTENCE.split()), 4))
    assert commits[0][0] == 4
    japanese = "".join(text for _, text in commits)
    assert (japanese.count("傘"), japanese.count("駅")) == (1, 1)


def test_a_wait_longer_than_the_sentence_gives_it_whole():
    ((read, japanese),) = wait_k(prefixes(SENTENCE.split()), 20)
    assert read == 10
    assert japanese.endswith("買いました。")
