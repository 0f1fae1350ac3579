"""The chat as an application: its source, its settings and its command palette."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, ClassVar

from textual import work
from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.screen import Screen

from engine.errors import TsuyakuError
from interpreter.records.settings import save_setting
from interpreter.session.opening import open_microphone
from interpreter.session.session import Session
from interpreter.sources.source import Source
from interpreter.sources.text import inert
from interpreter.ui.chat_screen import ChatScreen
from interpreter.ui.keys import KEYS
from interpreter.ui.themes import THEMES

THETAS = (0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1.0)
SPEEDS = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 4.0, 8.0, float("inf"))
NOTICE_SECONDS = 12


class ChatApp(App[None]):
    TITLE = "tsuyaku"
    NOTIFICATION_TIMEOUT = 3
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", show=False)]

    def __init__(
        self,
        session: Session,
        source: Source | None = None,
        *,
        microphone: bool = False,
        new_microphone: Callable[..., Source] = open_microphone,
    ) -> None:
        super().__init__()
        self.session = session
        self._first_source, self._first_is_microphone = source, microphone
        self._new_microphone = new_microphone
        self._reception = session.reception
        for theme in THEMES.values():
            self.register_theme(theme)
        self.theme = THEMES[session.settings.theme].name

    def get_default_screen(self) -> Screen[None]:
        return ChatScreen(self.session)

    def on_mount(self) -> None:
        self.session.on_notice = self._warn
        self.run_worker(self.session.warm_up())
        if self._first_source:
            self._hear(self._first_source, self._first_is_microphone)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, ChatScreen):
            for key in KEYS:
                hint = f"{key.help} ({key.shown})" if key.key else key.help
                yield SystemCommand(key.title, hint, partial(self.run_action, key.action, screen))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """The keys for a replay and those for the microphone are never needed together."""
        replaying = self._reception.source is not None and not self._reception.microphone
        if action in ("pause", "speed"):
            return replaying
        return not replaying if action in ("microphone", "mute", "one_turn") else True

    @work(group="source")
    async def _hear(self, source: Source, microphone: bool) -> None:
        self.call_after_refresh(self.refresh_bindings)
        try:
            await self.session.hear(source, microphone=microphone)
        except TsuyakuError as error:
            self._warn(f"{error} You can still type.")
        except Exception as error:  # a library's own error must not take the conversation off the screen
            self._warn(f"{source.name} stopped: {error!r}. You can still type.")
        else:
            if not microphone:
                self.notify("The replay has ended.")
        self.refresh_bindings()

    def action_microphone(self) -> None:
        if self._reception.microphone and not self._reception.controls.stopped:
            self._reception.controls.stopped = True
        else:
            self._hear(self._new_microphone(self.session.settings), True)

    def action_mute(self) -> None:
        if self._reception.microphone:
            self._reception.controls.one_turn = False
            self._reception.muted = not self._reception.muted
        else:
            self.notify("The microphone is off. Ctrl+T switches it on.")

    def action_one_turn(self) -> None:
        reception = self._reception
        if reception.microphone:
            reception.muted = reception.controls.one_turn and not reception.muted  # a second press ends the turn
            reception.controls.one_turn = True
        else:
            self._hear(self._new_microphone(self.session.settings, one_turn=True), True)

    def action_pause(self) -> None:
        self._reception.controls.paused ^= True
        self.session.changed.set()

    def action_speed(self, step: int) -> None:
        speed = _next(SPEEDS, self._reception.controls.speed or SPEEDS[-1], step)
        self._reception.controls.speed = 0 if speed == SPEEDS[-1] else speed
        self.session.changed.set()

    def action_theta(self, step: int) -> None:
        self._configure(theta=_next(THETAS, self.session.settings.theta, step))

    def action_whole(self) -> None:
        self._configure(whole=not self.session.settings.whole)

    def action_romaji(self) -> None:
        self._configure(remember=True, romaji=not self.session.settings.romaji)

    def action_switch_theme(self) -> None:
        name = "light" if self.session.settings.theme == "dark" else "dark"
        self.theme = THEMES[name].name
        self._configure(remember=True, theme=name)

    def _configure(self, *, remember: bool = False, **changes: Any) -> None:
        try:
            self.session.configure(**changes)
            for name in changes if remember else ():
                save_setting(name, changes[name])
        except TsuyakuError as error:
            self._warn(str(error))

    def _warn(self, text: str) -> None:
        self.notify(inert(text), severity="warning", timeout=NOTICE_SECONDS, markup=False)


def _next(steps: tuple[float, ...], value: float, direction: int) -> float:
    if direction > 0:
        return min((step for step in steps if step > value), default=value)
    return max((step for step in steps if step < value), default=value)
