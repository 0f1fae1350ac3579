import pytest

from transfer_knowledge.build.check import faults


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("eat X = Y を 食べる", "no variable Y"),
        ("eat X = X.teh 食べる", "no form .teh"),
        ("eat X:nown = X を 食べる", "no level nown"),
        ("eat X = X を 食べる (rice, bowl)", "more words"),
        ("eat X = X を 食べる (rice", "not closed"),
        ("eat X = Xを 食べる", "space around"),
        ("eat X = 食べる", "leaves out X"),
        ("eat X = X を 食べる+loud", "no flag loud"),
        ("eat X = X を 食事", "does not conjugate"),
        ("eat=食べる", "each side of ="),
        ("eat", "no target"),
        ("don't eat = 食べる+neg", "never matches"),
        ("Eat = 食べる", "lower-case"),
        ("eat {weight 2} = 食べる", "none of head"),
        ("eat = 食べる if question", "depends on its surroundings"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(tmp_path, entry, cause):
    (tmp_path / "lexicon").mkdir()
    (tmp_path / "lexicon" / "mine.txt").write_text(f"[verb]\n# a comment\nsleep = 寝る\n{entry}\n", "utf-8")
    (fault,) = faults(tmp_path)
    assert fault.startswith("lexicon/mine.txt:4: ")
    assert cause in fault
