"""Where English words come from. Nothing is imported here, so that reading text never loads an audio library."""
