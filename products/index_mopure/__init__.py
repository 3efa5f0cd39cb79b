"""Index MOPURE, from ICC-ES report ESR-3807."""
