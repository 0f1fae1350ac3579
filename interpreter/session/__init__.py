"""The asyncio session: words from the sources go through the engine to the screen, the history and the voice."""
