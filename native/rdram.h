/* The game's memory, which the port keeps as little-endian words. The wire carries the console's byte order. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define MEMORY_START 0x80000000u
#define MEMORY_BYTES 0x20000000u

static inline bool is_in_memory(uint32_t address, uint32_t length) {
  uint32_t offset = address - MEMORY_START;
  return offset < MEMORY_BYTES && length <= MEMORY_BYTES - offset;
}

/* Returns the end of the copy. Whole words go at once, since every request carries a few thousand bytes. */
static inline uint8_t *read_memory(const uint8_t *rdram, uint32_t address, uint32_t length, uint8_t *to) {
  uint32_t offset = address - MEMORY_START, end = offset + length;
  for (; offset % 4 == 0 && offset + 4 <= end; offset += 4, to += 4) {
    uint32_t word;
    memcpy(&word, rdram + offset, 4);
    word = word << 24 | (word & 0xff00) << 8 | (word >> 8 & 0xff00) | word >> 24;
    memcpy(to, &word, 4);
  }
  while (offset < end) *to++ = rdram[offset++ ^ 3];
  return to;
}

static inline void write_memory(uint8_t *rdram, uint32_t address, uint32_t length, const uint8_t *from) {
  for (uint32_t index = 0; index < length; index++) rdram[(address - MEMORY_START + index) ^ 3] = from[index];
}
