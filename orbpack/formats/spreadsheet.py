"""Text for the cells of a CSV file."""

FORMULA_SIGNS = ("=", "+", "-", "@")


def text_cell(text: str) -> str:
    """Return one line that a spreadsheet shows as text, and never runs as a formula."""
    line = "".join(letter if letter.isprintable() else " " for letter in text).strip()
    return f"'{line}" if line.startswith(FORMULA_SIGNS) else line
