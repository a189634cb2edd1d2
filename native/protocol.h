/* The wire format of docs/protocol.md. host/bridge/protocol.ts is its other end. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PROTOCOL_VERSION 1
#define CONNECTION_FILE "eztr-bridge.connection"

/* The longest that one event may hold the game. Tests lengthen it, so that they pass on a busy machine. */
#ifndef DEADLINE_MS
#define DEADLINE_MS 50
#endif

enum { HELLO = 1, WELCOME, EVENT, READ, ALLOCATE, RESULT, COMMIT, WAKE };
enum { STEP_WRITE = 1, STEP_COMMAND, STEP_WATCH };

enum {
  HEAD_BYTES = 8,
  KEY_BYTES = 16,
  PAGE_BYTES = 256,
  MAX_BODY = 1 << 20,
  MAX_READ = 1 << 16,
  MAX_ALLOCATION = 1 << 26,
  MAX_WATCHED = 32,
  MAX_COMMANDS = 64,
};

/* Reading past the end gives zeros and sets `failed`, so one check at the end covers every read. */
typedef struct {
  const uint8_t *at;
  size_t left;
  bool failed;
} Reader;

static inline const uint8_t *take_bytes(Reader *reader, size_t length) {
  if (reader->failed || length > reader->left) {
    reader->failed = true;
    return NULL;
  }
  reader->at += length;
  reader->left -= length;
  return reader->at - length;
}

static inline uint32_t take_word(Reader *reader) {
  const uint8_t *bytes = take_bytes(reader, 4);
  return bytes ? (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3] : 0;
}

static inline bool is_used_up(const Reader *reader) { return !reader->failed && reader->left == 0; }

static inline uint8_t *put_word(uint8_t *at, uint32_t word) {
  for (int shift = 24; shift >= 0; shift -= 8) *at++ = (uint8_t)(word >> shift);
  return at;
}
