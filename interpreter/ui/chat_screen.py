"""The chat's layout, its redrawing, and the keys that act on lines."""

import asyncio
from contextlib import suppress
from typing import ClassVar

import pyperclip
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.screen import Screen
from textual.widgets import Footer

from engine.errors import TsuyakuError
from interpreter.records.history import recently_typed
from interpreter.records.line import Line
from interpreter.records.pairs import saved_glossary, taught_examples
from interpreter.session.session import Session
from interpreter.sources.text import inert
from interpreter.ui.conversation import Conversation
from interpreter.ui.correct_dialog import CorrectDialog
from interpreter.ui.export_dialog import ExportDialog
from interpreter.ui.help_page import help_page
from interpreter.ui.keys import bindings
from interpreter.ui.listener_view import ListenerView
from interpreter.ui.live_line import LiveLine, in_progress
from interpreter.ui.pairs_dialog import PairsDialog
from interpreter.ui.parse_tree import ParseTree
from interpreter.ui.prompt import Prompt
from interpreter.ui.reading_dialog import ReadingDialog, outline
from interpreter.ui.status_bar import StatusBar

FRAME_SECONDS = 1 / 25
RECALLED_LINES = 200


class ChatScreen(Screen[None]):
    DEFAULT_CSS = """
    ChatScreen #talk { width: 3fr; padding-left: 1; border-subtitle-color: $primary; }
    ChatScreen #talk, ChatScreen ParseTree, ChatScreen ListenerView {
        border: round $foreground 30%; border-title-color: $foreground 80%;
    }
    ChatScreen.-narrow ParseTree, ChatScreen.no-parse ParseTree { display: none; }
    ChatScreen.listener ListenerView { display: block; }
    ChatScreen.listener #panes, ChatScreen.listener Footer { display: none; }
    ChatScreen ToastRack { margin-bottom: 4; }
    """
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (70, "-wide")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        *bindings(),
        Binding("escape", "back", show=False),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._status, self._conversation, self._tree = StatusBar(), Conversation(), ParseTree()
        self._heard, self._typed, self._listener = LiveLine("●"), LiveLine("›"), ListenerView()

    def compose(self) -> ComposeResult:
        yield self._status
        with Horizontal(id="panes"):
            with Vertical(id="talk") as talk:
                talk.border_title = "Conversation"
                yield self._conversation
                yield self._heard
                yield self._typed
            yield self._tree
        yield self._listener
        yield Prompt(self._session.keyboard, recently_typed(RECALLED_LINES) if self._session.settings.history else ())
        yield Footer(show_command_palette=False, compact=True)

    def on_mount(self) -> None:
        self.run_worker(self._keep_drawing())
        talk = self.query_one("#talk")

        def hint(selected: int | None) -> None:
            talk.border_subtitle = "" if selected is None else "a line is selected: Esc lets go"

        self.watch(self._conversation, "highlighted", hint)

    async def _keep_drawing(self) -> None:
        """Each frame shows the session as it is by then: under load, frames are dropped and words are not."""
        session = self._session
        while True:
            session.changed.clear()
            lines, heard, typed = list(session.logbook.lines), session.heard, session.typed
            romaji = await session.romaji(lines) if session.settings.romaji else None
            self._conversation.show(lines, romaji)
            self._status.show(session)
            self._heard.show(heard)
            self._typed.show(typed)
            self._tree.root = session.latest.tree
            if self.has_class("listener"):
                self._listener.show(lines, heard)
            await asyncio.sleep(FRAME_SECONDS)
            await session.changed.wait()

    def _line(self) -> Line | None:
        line = self._conversation.selected or self._session.logbook.latest()
        if not line:
            self.notify("There is no line to do that to yet.")
        return line

    def on_input_submitted(self) -> None:
        self._conversation.follow()

    def action_select(self, step: int) -> None:
        self._conversation.select(step)

    def action_page(self, step: int) -> None:
        pane = self._listener if self.has_class("listener") else self._conversation
        (pane.scroll_page_down if step > 0 else pane.scroll_page_up)(animate=False)

    def action_back(self) -> None:
        self.remove_class("listener")
        self._conversation.follow()

    @work(exclusive=True, group="explain")
    async def action_explain(self) -> None:
        typing = self.query_one(Prompt).value.strip() if not self._conversation.selected else ""
        line = None if typing else self._line()
        if english := typing or (line.english if line else ""):
            try:
                page = await self._session.explain(english)
            except Exception as error:  # a fault in explaining must not end a talk
                page = str(error) if isinstance(error, TsuyakuError) else f"This could not be explained: {error!r}"
            self.app.push_screen(ReadingDialog("Why this translation", outline(inert(page))))

    def action_correct(self) -> None:
        if line := self._line():
            self.app.push_screen(CorrectDialog(self._session, line))

    @work(group="withdraw")
    async def action_withdraw(self) -> None:
        if in_progress(self._session.heard) and not self._conversation.selected:
            await self._session.end_utterance()  # what is being misheard right now is what the user means
        line = self._line()
        if line and (line.withdrawn or line.notice):
            self.notify("That line cannot be withdrawn again.")
        elif line:
            await self._session.withdraw(line)
            self._conversation.follow()

    def action_copy(self) -> None:
        if line := self._line():
            self.app.copy_to_clipboard(line.final_japanese)  # through the terminal, which works over SSH too
            self.run_worker(lambda: _copy_on_desktop(line.final_japanese), thread=True)
            self.notify(f"Copied {line.final_japanese}", markup=False)

    def action_glossary(self) -> None:
        self.app.push_screen(PairsDialog("Glossary", saved_glossary(), self._session.configure))

    def action_taught(self) -> None:
        self.app.push_screen(PairsDialog("Taught examples", taught_examples(), self._session.configure))

    def action_export(self) -> None:
        if lines := self._session.logbook.lines:
            self.app.push_screen(ExportDialog(list(lines)))
        else:
            self.notify("There is nothing to export yet.")

    def action_listener(self) -> None:
        self.toggle_class("listener")
        self._session.changed.set()

    def action_parse(self) -> None:
        self.toggle_class("no-parse")

    def action_help(self) -> None:
        self.app.push_screen(ReadingDialog("Help", help_page(self.app.current_theme.primary)))


def _copy_on_desktop(text: str) -> None:
    """For terminals that ignore the request to copy."""
    with suppress(pyperclip.PyperclipException, OSError):
        pyperclip.copy(text)
