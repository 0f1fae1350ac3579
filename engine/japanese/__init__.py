"""Japanese morphology and spelling."""
