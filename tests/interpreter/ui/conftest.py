from contextlib import asynccontextmanager

import pytest

from interpreter.sources.items import Status
from interpreter.sources.source import Controls
from interpreter.ui.app import ChatApp
from tests.interpreter.stand_ins import ScriptedSource, new_session, until


class Chat:
    """A running chat at 80×24, seen as the user sees it."""

    def __init__(self, pilot):
        self.pilot, self.app, self.session = pilot, pilot.app, pilot.app.session
        self.press = pilot.press

    @property
    def text(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    async def sees(self, *texts):
        try:
            await until(lambda: all(text in self.text for text in texts))
        except TimeoutError:
            pytest.fail(f"{texts} not in\n{self.text}")

    async def loses(self, text):
        await until(lambda: text not in self.text)

    async def fill(self, text):
        """Quicker than a press for each letter."""
        self.app.focused.value = text
        await self.press("enter")


def scripted_microphone(settings, one_turn=False):
    return ScriptedSource(Status("vosk"), controls=Controls(one_turn=one_turn))


@pytest.fixture
def chat():
    @asynccontextmanager
    async def start(*earlier, source=None, **settings):
        session = new_session(*earlier, **settings)
        app = ChatApp(session, source, new_microphone=scripted_microphone)
        async with app.run_test(size=(80, 24), notifications=True) as pilot:
            yield Chat(pilot)
        await session.close()

    return start
