"""Built-in plugins that are neither an edition nor a product."""
