"""Builds transfer_knowledge/dictionary/ from JMdict, EJDict, ENAMDICT and the corpus."""
