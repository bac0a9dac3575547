"""Forces and engines, each written once as a formula from which the kernel is generated."""
