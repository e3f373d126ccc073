"""One geometry, written as SVG and as DXF."""
