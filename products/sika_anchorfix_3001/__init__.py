"""Sika AnchorFix-3001, from ICC-ES report ESR-3608."""
