"""The geometry of the parts, and the SVG figures and DXF outlines made from it."""
