"""Chains of links: `lucky` looks for the widest zone, and `quiet` for low sidelobes with a zone."""
