"""Running the engine inside a long-lived process."""

import gc

from rulebooks import engine
from rulebooks.designs import Design
from rulebooks.results import Report


def check(design: Design, adopted: engine.Options) -> Report:
    # The collector would walk the growing report, and all of Django, again and again to find no
    # garbage. That makes a large design slower for each member than a small one.
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return engine.check(design, adopted)
    finally:
        if was_enabled:
            gc.enable()
