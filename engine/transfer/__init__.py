"""Transfer-driven machine translation (Furuse and Iida 1996)."""
