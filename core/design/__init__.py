"""The design: its model, and how it is read from a file and checked for sense."""
