"""Requests generated from a known application, and the check that each is read right or held.

Nothing here is taken from the reader's word lists or unit tables: the two must be able to disagree.
"""
