"""The rules and readings in force at this desk."""

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.engine.explaining.rulebook import rule_in_words
from claims.intake.office import Office
from claims.records.explain import vocabulary
from claims.web.context import Anyone

router = APIRouter()


def parameters(office: Office) -> dict[str, str]:
    """Those that an overlay may change, each with its pack and its standard value in words."""
    library = office.library()
    return {
        f"{pack.name}.{name}": (
            f"{pack.spec.title.ja}／{words.title(name)}（標準 {words.value(name, each.value)}）"
        )
        for pack in library.every_pack()
        for words in [vocabulary(pack, library)]
        for name, each in pack.spec.parameters.items()
        if not each.fixed and not isinstance(each.value, list | tuple)
    }


@router.get("/rules")
def packs(context: Anyone) -> Response:
    return context.page("office/rules", packs=context.desk.office.library().every_pack())


@router.get("/rules/{name}/{edition}")
def one_pack(context: Anyone, name: str, edition: str) -> Response:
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
