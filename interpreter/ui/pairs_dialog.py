"""Editing the saved glossary or the taught examples."""

import asyncio
from collections.abc import Callable
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList

from engine.errors import TsuyakuError
from interpreter.records.pairs import Pair, PairStore
from interpreter.ui.dialog import Dialog
from interpreter.ui.pair_form import PairForm


class PairsDialog(Dialog):
    DEFAULT_CSS = """
    PairsDialog > #box { height: 96%; max-height: 36; }
    PairsDialog OptionList {
        height: 1fr; border: round $panel; border-title-color: $text-muted;
        background: $background; scrollbar-size-vertical: 1;
    }
    PairsDialog OptionList:focus { border: round $primary; background-tint: $background 0%; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [Binding("delete,backspace", "remove", show=False)]
    AUTO_FOCUS = "#english"

    def __init__(self, title: str, store: PairStore, changed: Callable[[], None]) -> None:
        super().__init__(title, "Enter save  Tab to the list: Enter edit, Del remove")
        self._store, self._changed = store, changed
        self._pairs: tuple[Pair, ...] = ()

    def body(self) -> ComposeResult:
        yield PairForm()
        yield OptionList(markup=False)

    async def on_mount(self) -> None:
        await self._change(lambda: None)

    async def on_pair_form_filled(self, event: PairForm.Filled) -> None:
        if await self._change(lambda: self._store.add((event.english, event.japanese))):
            self.query_one(PairForm).fill()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.query_one(PairForm).fill(*self._pairs[event.option_index])

    async def action_remove(self) -> None:
        listed = self.query_one(OptionList)
        if listed.has_focus and listed.highlighted is not None:
            english, japanese = self._pairs[listed.highlighted]
            if await self._change(lambda: self._store.remove(english)):
                form = self.query_one(PairForm)
                form.english.value, form.japanese.value = english, japanese  # so that a slip can be undone

    async def _change(self, change: Callable[[], None]) -> bool:
        try:
            await asyncio.to_thread(change)
            self._pairs = tuple(sorted(self._store.read(), key=lambda pair: pair[0].casefold()))
            self._changed()
        except TsuyakuError as error:
            self.complain(str(error))
            return False
        self.complain("")
        listed = self.query_one(OptionList)
        place = listed.highlighted or 0
        listed.set_options(Text.assemble(english, ("  →  ", "dim"), japanese) for english, japanese in self._pairs)
        listed.highlighted = place
        listed.border_title = f"{len(self._pairs)} saved"
        return True
