"""Problems in other people's formats: spreadsheets, and general linear programs."""
