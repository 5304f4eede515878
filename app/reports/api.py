from fastapi import APIRouter

from app.accounts.access import signed_in
from app.reference.forms import Form
from app.web.state import Whole

router = APIRouter(prefix="/api/v1/forms", tags=["content"])


@router.get("", response_model_exclude_none=True)
@signed_in
def list_forms(library: Whole) -> list[Form]:
    return list(library.forms.values())
