"""What PDF/A-3b wants besides embedded fonts: XMP metadata and a colour profile."""

from functools import cache
from html import escape

XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
<pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
{creator}<pdf:Producer>{producer}</pdf:Producer>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>"""
MADE_ON = slice(24, 36)  # in a profile's header


def metadata(title: str, author: str, producer: str) -> bytes:
    """Returns the XMP packet that declares the file to be PDF/A-3b."""

    def text(words: str) -> str:
        return escape("".join(each if each >= " " else " " for each in words))

    creator = ""
    if author:
        creator = f"<dc:creator><rdf:Seq><rdf:li>{text(author)}</rdf:li></rdf:Seq></dc:creator>\n"
    return XMP.format(title=text(title), creator=creator, producer=producer).encode(errors="replace")


@cache
def colour_profile() -> bytes:
    """Returns the sRGB profile, with a fixed date in place of the clock's."""
    from PIL import ImageCms

    profile = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    profile[MADE_ON] = b"".join(part.to_bytes(2) for part in (2000, 1, 1, 0, 0, 0))
    return bytes(profile)
