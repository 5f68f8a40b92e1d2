"""The rule engine, and one package for each rule book."""

# Recorded in every run. Raise it when the engine's arithmetic or verdicts change.
ENGINE_VERSION = "1"
