"""A big-endian MIPS processor on Unicorn, driven by mips.ts with one JSON line per request."""

import json
import sys

from unicorn import UC_ARCH_MIPS, UC_HOOK_CODE, UC_MODE_BIG_ENDIAN, UC_MODE_MIPS32, Uc
from unicorn.mips_const import UC_MIPS_REG_0

BASE = 0x80000000
SIZE = 0x20000000
MAX_INSTRUCTIONS = 50_000_000

cpu = Uc(UC_ARCH_MIPS, UC_MODE_MIPS32 | UC_MODE_BIG_ENDIAN)
cpu.mem_map(0, SIZE)
stops = []


def stop(_cpu, address, _size, _data):
    stops.append(address & 0xFFFFFFFF)
    cpu.emu_stop()


def trap(start, end):
    cpu.hook_add(UC_HOOK_CODE, stop, begin=start, end=end)


def read(address, length):
    return cpu.mem_read(address - BASE, length).hex()


def write(address, data):
    cpu.mem_write(address - BASE, bytes.fromhex(data))


def run(pc, registers):
    """Runs up to the next trap, and returns its address with the registers."""
    for number, value in enumerate(registers):
        cpu.reg_write(UC_MIPS_REG_0 + number, value)
    cpu.emu_start(pc, 0, count=MAX_INSTRUCTIONS)
    if not stops:
        raise RuntimeError("the code never returned")
    return [stops.pop(), [cpu.reg_read(UC_MIPS_REG_0 + number) & 0xFFFFFFFF for number in range(32)]]


METHODS = {method.__name__: method for method in (trap, read, write, run)}

for line in sys.stdin:
    method, *arguments = json.loads(line)
    try:
        reply = {"value": METHODS[method](*arguments)}
    except Exception as error:
        reply = {"error": f"{method}: {error}"}
    print(json.dumps(reply), flush=True)
