"""Speech recognisers, and the steps that turn their guesses into a stream of words."""
