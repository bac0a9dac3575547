"""Trade studies: one problem solved for many values of its keys."""
