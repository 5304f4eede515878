// Templates, tables and constants from the server's own code (app/offline/shell.py). Filled in once, at start.
export const shell = {};
