"""English tokens, inflection and numerals."""
