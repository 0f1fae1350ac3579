"""Run a blocking producer of items beside the event loop, so that decoding and waiting never hold up the screen."""

import asyncio
import threading
from abc import abstractmethod
from collections.abc import AsyncGenerator, Callable, Generator
from contextlib import closing, suppress

from interpreter.sources.items import Item
from interpreter.sources.source import Controls, Source

_CLEAN_UP_SECONDS = 2.0


class ThreadedSource(Source):
    def __init__(self, name: str, controls: Controls | None = None) -> None:
        super().__init__(name, controls)
        self._abandoned = False

    @abstractmethod
    def produce(self) -> Generator[Item, None, None]:
        """The items. It may block, but should look at `stopping` while it waits."""

    def stopping(self) -> bool:
        return self.controls.stopped or self._abandoned

    async def __aiter__(self) -> AsyncGenerator[Item, None]:
        loop = asyncio.get_running_loop()
        ready: asyncio.Queue[Item | Exception | None] = asyncio.Queue()
        taken = threading.Semaphore(0)

        def hand_over(item: Item | Exception | None) -> None:
            with suppress(RuntimeError):  # the loop has closed
                loop.call_soon_threadsafe(ready.put_nowait, item)

        # A daemon, so that a stalled device or download cannot keep the program from ending.
        thread = threading.Thread(target=self._work, args=(hand_over, taken), name=self.name, daemon=True)
        thread.start()
        try:
            while (item := await ready.get()) is not None:
                if isinstance(item, Exception):
                    raise item
                taken.release()
                yield item
        finally:
            self._abandoned = True
            taken.release()
            for _ in range(int(_CLEAN_UP_SECONDS / 0.01)):
                if not thread.is_alive():
                    break
                await asyncio.sleep(0.01)

    def _work(self, hand_over: Callable[[Item | Exception | None], None], taken: threading.Semaphore) -> None:
        try:
            with closing(self.produce()) as items:
                for item in items:
                    hand_over(item)
                    taken.acquire()
                    if self._abandoned:
                        break
        except Exception as error:
            hand_over(error)
        else:
            hand_over(None)
