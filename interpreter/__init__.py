"""The app: command line, session, sources and screen."""
