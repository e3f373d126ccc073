"""The sizing method in print: formulas, worked steps, and where their numbers come from."""
