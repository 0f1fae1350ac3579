"""The algorithms. No screen, no audio, no event loop."""
