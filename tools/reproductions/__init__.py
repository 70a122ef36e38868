"""Published and sampled figures beside those of ftqpc."""
