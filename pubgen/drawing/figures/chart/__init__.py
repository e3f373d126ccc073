"""The chart of torque against shaft diameter."""
