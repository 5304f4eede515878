"""Users, logins, API tokens and who may open which route."""
