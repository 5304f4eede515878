"""Take in what tablets did offline"""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("runs", sa.Column("fork_of", sa.Uuid(), nullable=True))
    op.create_index("ix_runs_fork_of", "runs", ["fork_of"])
    op.add_column("events", sa.Column("tablet_at", sa.DateTime(), nullable=True))
    op.add_column("events", sa.Column("received_at", sa.DateTime(), nullable=True))
    op.create_table(
        "outbox_receipts",
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("entry", sa.JSON(), nullable=False),
        sa.Column("tablet_at", sa.DateTime(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("received_at", sa.DateTime(), nullable=False),
        sa.Column("run_id", sa.Uuid(), nullable=True),
        sa.Column("problem", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"], name="fk_outbox_receipts_user_id"),
        sa.PrimaryKeyConstraint("user_id", "id", name="pk_outbox_receipts"),
    )
