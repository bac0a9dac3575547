"""Rewrite the generated parts of the compiled core."""

from .files import FOLDER, generated

texts = generated()
for path in FOLDER.iterdir():
    if path.name not in texts:
        path.unlink()
for name, text in texts.items():
    path = FOLDER / name
    if not path.exists() or path.read_text() != text:  # an untouched file needs no compiling
        path.write_text(text)
