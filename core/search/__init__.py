"""Checks of many designs: selection, remedies for a failing design, and comparison of editions."""
