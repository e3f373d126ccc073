"""The sizing method: pure formulas and the choice. Knows nothing of files or templates."""
