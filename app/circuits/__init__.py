"""Circuits: their elements and failures, the solver, relays in time, and meters."""

import os

# The matrices are tiny, and BLAS threads only fight over them. This must precede the import of numpy.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
