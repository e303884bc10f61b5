"""The extended method: what the dissertation's last section asks for. It is not Loesch's."""
