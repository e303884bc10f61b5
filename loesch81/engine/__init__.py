"""Running problems under a user's settings."""
