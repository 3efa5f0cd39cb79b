"""The engine: everything that is neither an edition nor a product."""
