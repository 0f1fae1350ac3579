"""The code that learns the models."""
