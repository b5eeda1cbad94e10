"""Opening a stored design, which is a part that may have been made."""
