"""Powers PE1000+ epoxy, from ICC-ES report ESR-2583."""
