"""Code editions: one package per family."""
