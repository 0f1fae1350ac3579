"""The stated limits, which keep any grammar and any line from running without end."""

from engine.errors import TsuyakuError

MAX_RULES = 5_000  # a rule that gives a category one word is not counted
MAX_WORDS = 100
MAX_REPAIRS = 16
MAX_DEPTH = 200  # trees are printed by recursion
MAX_STEPS = 5_000_000
MAX_TREES = 100
MAX_GUESSES = 20


class Effort:
    """Counts the steps spent on one line. Steps, unlike seconds, give the same verdict on every machine."""

    def __init__(self) -> None:
        self.steps = 0

    def spend(self, steps: int = 1) -> None:
        self.steps += steps
        if self.steps > MAX_STEPS:
            raise TsuyakuError(
                f"Parsing this line takes more than the limit of {MAX_STEPS:,} steps.",
                "Shorten it, mend some of its errors or make the grammar less ambiguous.",
            )


def too_many_repairs() -> TsuyakuError:
    return TsuyakuError(
        f"This line needs more than the limit of {MAX_REPAIRS} repairs.", "Check that it is meant for this grammar."
    )


def too_deep() -> TsuyakuError:
    return TsuyakuError(
        f"This line's tree is too deep; the limit is {MAX_DEPTH} levels.", "Shorten the line or flatten the grammar."
    )
