"""Imports, a catalog and a long list make many objects and no garbage. Collecting would take a third of the time."""

import atexit
import gc


def pause_collector() -> None:
    gc.disable()
    atexit.register(gc.freeze)  # spares the last collection too


def resume_collector() -> None:
    # This makes every object old, so that the next collection does not go through all that was made in the pause.
    gc.freeze()
    gc.unfreeze()
    gc.enable()
