"""Built-in products: one folder each, written as a third party would write it."""
