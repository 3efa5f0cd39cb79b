"""EJOT Multifix SE1000 Seismic epoxy, from ICC-ES report ESR-4871."""
