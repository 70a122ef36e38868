"""Maps a logical circuit to the blocks and the defs of a target."""
