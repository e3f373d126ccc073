"""The sizing checks, in the order in which answers list them."""

from pubgen.sizing.checks import assembly, hub, limits, shaft

CHECKS = {check.name: check for module in (assembly, hub, shaft, limits) for check in module.CHECKS}
