"""Reads the text of a rendered record."""

import io

from pypdf import PdfReader

import claims
from claims.base.resources import shipped


def sample(name):
    return claims.load(shipped("samples") / f"{name}.yaml")


def pages(case, office=None):
    """Each page's text, without the spaces and line breaks of its layout."""
    record = claims.decide(claims.load(case) if isinstance(case, dict) else case, office)
    return [
        "".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(claims.render(record))).pages
    ]


def text_of(pdf):
    return "".join("".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages)
