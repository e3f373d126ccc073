"""The sizing checks, in the order in which answers list them."""

from pubgen.sizing.checks import assembly, hub, limits, shaft, start

CHECKS = {check.name: check for module in (assembly, hub, shaft, limits, start) for check in module.CHECKS}
