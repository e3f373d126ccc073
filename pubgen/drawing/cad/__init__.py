"""Files for CAD programs."""
