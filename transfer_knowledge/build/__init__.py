"""The code that mines transfer knowledge."""
