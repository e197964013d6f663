"""The rules and readings in force at this desk."""

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.engine.explaining.rulebook import rule_in_words
from claims.intake.office import Office
from claims.records.explain import vocabulary
from claims.web.context import Anyone

router = APIRouter()


def parameters(office: Office) -> dict[str, str]:
    """Returns the parameters that an overlay may change, each labelled with its pack and standard value."""
    library = office.library()
    labels = {}
    for pack in library.every_pack():
        words = vocabulary(pack, library)
        for name, parameter in pack.spec.parameters.items():
            if parameter.fixed or isinstance(parameter.value, list | tuple):
                continue
            standard = words.value(name, parameter.value)
            labels[f"{pack.name}.{name}"] = f"{pack.spec.title.ja}／{words.title(name)}（標準 {standard}）"
    return labels


@router.get("/rules")
def packs(context: Anyone) -> Response:
    """Lists the packs in force, with their editions."""
    return context.page("office/rules", packs=context.desk.office.library().every_pack())


@router.get("/rules/{name}/{edition}")
def one_pack(context: Anyone, name: str, edition: str) -> Response:
    """Shows one edition of a pack, with its parameters and its rules in words."""
    library = context.desk.office.library()
    if edition not in library.texts.get(name, {}):
        raise HTTPException(404)
    pack = library.pack(name, edition)
    words = vocabulary(pack, library)
    return context.page(
        "office/pack",
        pack=pack,
        vocabulary=words,
        rules=[rule_in_words(words, key) for key in pack.spec.rules],
    )
