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
    return page_texts(claims.render(record))


def text_of(pdf):
    return "".join(page_texts(pdf))


def page_texts(pdf):
    return ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def paper_pages(record, office=None, **options):
    return {name: page_texts(pdf) for name, pdf in claims.papers(record, office, **options).items()}
