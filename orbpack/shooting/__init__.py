"""The two methods that converge a guess on the conditions of Pontryagin's maximum principle."""
