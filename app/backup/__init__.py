"""Everything stored, in one file.

A backup is a SQLite database, whichever database the site runs on. The ordinary migrations therefore open an
old one, and any SQLite tool reads it. One more table, `backup_files`, holds the site's certificate authority.
"""
