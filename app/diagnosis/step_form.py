"""The step page's form, which real runs and practice share."""

from typing import Annotated, Any

from fastapi import Depends, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from pydantic import ValidationError

from app.diagnosis import runs
from app.diagnosis.glossary import abbreviations_of, explained, glossary
from app.diagnosis.runs import Entry, Typed
from app.diagnosis.scale import scale
from app.diagnosis.state import RunState
from app.errors import Conflict, NeedsConfirmation, Refusal
from app.graphs.walker import VERDICTS
from app.reference.norms import format_value
from app.web.errors import status_of
from app.web.render import is_htmx, redirect, render, templates

templates.globals.update(scale=scale, format_value=format_value, VERDICTS=VERDICTS)
templates.globals.update(glossary=glossary, abbreviations_of=abbreviations_of)
templates.filters.update(explained=explained)
templates.filters.update(cause_texts=lambda refs, book: [*{book.node(ref).text: None for ref in refs}])


class StepForm(Entry):
    signer: Typed = ""  # on a gate: who gave it
    only_note: bool = False
    confirmed: Typed | None = None  # the questioned option, or "reading"
    insist: Typed | None = None  # the reading that was questioned; a changed one is questioned anew

    def entry(self) -> Entry:
        if self.only_note:
            return Entry(id=self.id, node=self.node, graph=self.graph, after=self.after, note=self.note)
        note = "\n".join(filter(None, (self.signer, self.note)))
        insists = bool(self.confirmed) and (self.insist or "") == (self.reading or "")
        option = self.confirmed if self.confirmed not in (None, "reading") else self.option
        return self.model_copy(update={"note": note, "confirm": insists, "option": option})


async def _submitted(request: Request) -> StepForm:
    """As `Form()` would, which spends a tenth of a step on looking at the fields' annotations."""
    try:
        return StepForm.model_validate({name: text for name, text in (await request.form()).items() if text})
    except ValidationError as error:
        problems = [each | {"loc": ("body", *each["loc"])} for each in error.errors()]
        raise RequestValidationError(problems) from error


Submitted = Annotated[StepForm, Depends(_submitted)]


def step_page(
    request: Request,
    state: RunState,
    form: StepForm | None = None,
    error: Refusal | None = None,
    **values: Any,
) -> Response:
    """The whole page, or for htmx the part that changes. After a refusal the fields keep their text."""
    folder = "diagnosis" if state.run.mode == "real" else "training"
    if form and not error and not is_htmx(request):
        return redirect(request, state.url)
    typed = form.model_dump() if form and (error or form.only_note) else {}
    message = str(error) if error else None
    if form and error:
        typed["option"] = form.entry().option
    if form and not error:
        typed.pop("note", None)
    if form and isinstance(error, Conflict):
        # The reading belongs to a step that is gone, and must not sit in the next one's field.
        typed = {"note": "\n".join(filter(None, (form.signer, form.note)))}
        message = f"{error} Вы вводили: «{form.reading}»." if form.reading else message
    return render(
        request,
        f"{folder}/{'_run' if form and is_htmx(request) else 'run'}.html",
        status_of(error) if error else 200,
        state=state,
        typed=typed,
        error=message,
        questioned=isinstance(error, NeedsConfirmation),
        **values,
    )


STEP_ERRORS = runs.STEP_ERRORS
