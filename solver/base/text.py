"""Make any text fit to be written into XML."""

import re

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """With a space for each character that XML 1.0 cannot hold. One would make the whole file unreadable."""
    return _NOT_XML.sub(" ", text)
