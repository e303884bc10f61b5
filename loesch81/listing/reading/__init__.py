"""Reading a listing back."""
