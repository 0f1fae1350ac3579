"""The one kind of error that a user is meant to read."""


class TsuyakuError(Exception):
    """Bad input or a missing resource: what is wrong, and how to mend it."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(f"{cause} {remedy}".strip())
        self.cause = cause
        self.remedy = remedy
