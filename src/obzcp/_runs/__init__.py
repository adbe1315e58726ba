"""Running work units: on threads or a cluster, in shards, and through a state file."""
