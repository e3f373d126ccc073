"""The geometry of the parts, and the SVG figures, DXF outlines and STEP solids made from it."""
