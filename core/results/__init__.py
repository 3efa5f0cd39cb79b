"""What a check returns."""
