"""Pauli words with parameters spliced in, as in `PZ`."""

from collections.abc import Collection


def split_word(word: str, parameters: Collection[str]) -> list[str] | None:
    """The word as parameter names and the letters I, X, Y and Z, or None if it is neither.

    Longer names win, and a parameter wins over the letter that it is named after.
    """
    present = sorted((name for name in parameters if name in word), key=len, reverse=True)
    if not present:
        return list(word) if word and not word.strip("IXYZ") else None
    # For each offset from which the rest can be read, the piece to take there.
    piece_at = {len(word): ""}
    for offset in reversed(range(len(word))):
        for piece in (*present, *"IXYZ"):
            if offset + len(piece) in piece_at and word.startswith(piece, offset):
                piece_at[offset] = piece
                break
    if 0 not in piece_at:
        return None
    pieces, offset = [], 0
    while offset < len(word):
        pieces.append(piece_at[offset])
        offset += len(pieces[-1])
    return pieces
