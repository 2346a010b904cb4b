"""A clock that other work on the machine does not move."""

import resource
import time


def cpu_seconds() -> float:
    """The processor time of this process and of its finished children."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime
