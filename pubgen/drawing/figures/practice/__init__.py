"""Figures of the parts in use: typical joints, the steps of mounting, and the order of the screws."""
