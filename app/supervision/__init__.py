"""The shift supervisor's board, charts and handover."""
