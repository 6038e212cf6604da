"""Reads the structure of PDFs and GIFs with the standard library alone."""
import re
import struct
import zlib


def pdf_page_sizes(pdf):
    assert re.match(rb"(?s)%PDF-1\..*startxref\s+\d+\s+%%EOF\s*$", pdf)
    for stream in re.findall(rb"(?s)/ObjStm.*?stream\n(.*?)endstream", pdf):
        pdf += zlib.decompressobj().decompress(stream)
    return [(int(width), int(height)) for width, height in re.findall(rb"/MediaBox \[ 0 0 (\d+) (\d+) \]", pdf)]


class Gif:
    """Has `size`, `loops` (0 is for ever) and each frame's time in `seconds`."""

    def __init__(self, data):
        assert data[:6] == b"GIF89a"
        self.data, self.at, self.loops, self.seconds = data, 13, None, []
        self.size = struct.unpack_from("<HH", data, 6)
        self.skip_palette(data[10])
        while (kind := self.take(1)) != b";":
            if kind == b"!":
                label, content = self.take(1), self.blocks()
                if label == b"\xf9":
                    delay = struct.unpack_from("<H", content, 1)[0]
                elif content.startswith(b"NETSCAPE2.0"):
                    self.loops = struct.unpack_from("<H", content, 12)[0]
                continue
            left, top, width, height, flags = struct.unpack("<HHHHB", self.take(9))
            assert kind == b"," and left + width <= self.size[0] and top + height <= self.size[1]
            self.skip_palette(flags)
            assert self.take(1) and self.blocks()
            self.seconds.append(delay / 100)
        assert self.at == len(data)

    def take(self, count):
        self.at += count
        return self.data[self.at - count:self.at]

    def skip_palette(self, flags):
        self.take(6 << (flags & 7) if flags & 0x80 else 0)

    def blocks(self):
        return b"".join(iter(lambda: self.take(self.take(1)[0]), b""))
