"""Reads the start of the save file's player data."""

import struct

# Big-endian: 16 bytes to skip, health capacity, health, two bytes of magic to skip, rupees.
PLAYER_DATA = struct.Struct(">16xhh2xh")
SIZE = PLAYER_DATA.size
HEART = 16


def status(data: bytes) -> dict[str, float]:
    capacity, health, rupees = PLAYER_DATA.unpack(data)
    return {"hearts": health / HEART, "containers": capacity // HEART, "rupees": rupees}
