"""What a user keeps: settings, terms, taught examples and conversations."""
