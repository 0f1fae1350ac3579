"""Correcting a line, which also teaches it."""

from textual.app import ComposeResult

from engine.errors import TsuyakuError
from interpreter.records.line import Line
from interpreter.session.session import Session
from interpreter.ui.dialog import Dialog
from interpreter.ui.pair_form import PairForm


class CorrectDialog(Dialog):
    AUTO_FOCUS = "#japanese"

    def __init__(self, session: Session, line: Line) -> None:
        super().__init__("Correct this translation", "Enter teach")
        self._session, self._line = session, line

    def body(self) -> ComposeResult:
        yield PairForm(self._line.cleaned or self._line.english, self._line.final_japanese)

    async def on_pair_form_filled(self, event: PairForm.Filled) -> None:
        try:
            await self._session.teach(self._line, event.english, event.japanese)
        except TsuyakuError as error:
            self.complain(str(error))
        else:
            self.notify("Taught. Like sentences will follow it.")
            self.dismiss()
