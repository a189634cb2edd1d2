#include "link.h"

#include <stdio.h>
#include <string.h>

#include "platform.h"

#ifndef RETRY_US
#define RETRY_US 250000
#endif
#define GREETING_US 2000000

#define QUOTE(text) #text
#define EXPAND_AND_QUOTE(macro) QUOTE(macro)

/* `eztr doctor` looks for this text in the file. */
EXPORT const char eztr_version[] = "eztr-bridge protocol " EXPAND_AND_QUOTE(PROTOCOL_VERSION);

static enum { OFFLINE, CONNECTING, GREETING, READY } state;
static Socket host;
/* When to try again if offline, and when to give up if on the way. */
static int64_t state_ends;
/* The game shows the first key, and the host must show the second. */
static uint8_t keys[2 * KEY_BYTES];

static uint8_t outbox[HEAD_BYTES + 12 + MAX_READ + MAX_WATCHED * (4 + PAGE_BYTES)];
static uint8_t inbox[HEAD_BYTES + MAX_BODY];
static size_t inbox_start, inbox_end;

void link_drop(void) {
  if (state != OFFLINE) socket_close(host);
  state = OFFLINE;
  state_ends = now_us() + RETRY_US;
  inbox_start = inbox_end = 0;
}

static bool fail(void) {
  link_drop();
  return false;
}

/* Returns false only once the deadline has passed. */
static bool wait_for(Readiness readiness, int64_t deadline) {
  int milliseconds = (int)((deadline - now_us()) / 1000);
  if (milliseconds <= 0) return false;
  socket_wait(host, readiness, milliseconds);
  return true;
}

uint8_t *link_body(void) { return outbox + HEAD_BYTES; }

bool link_send(uint32_t type, const uint8_t *end, int64_t deadline) {
  put_word(put_word(outbox, (uint32_t)(end - link_body())), type);
  for (const uint8_t *at = outbox; at < end;) {
    int sent = socket_send(host, at, (size_t)(end - at));
    if (sent < 0 || (sent == 0 && !wait_for(FOR_WRITING, deadline))) return fail();
    at += sent;
  }
  return true;
}

static bool take_packet(Packet *packet) {
  Reader reader = {inbox + inbox_start, inbox_end - inbox_start, false};
  uint32_t length = take_word(&reader);
  if (length > MAX_BODY) return fail();
  packet->type = take_word(&reader);
  packet->body = (Reader){take_bytes(&reader, length), length, false};
  if (!reader.failed) inbox_start += HEAD_BYTES + length;
  return !reader.failed;
}

bool link_receive_now(Packet *packet) {
  if (take_packet(packet)) return true;
  if (state == OFFLINE) return false;
  inbox_end -= inbox_start;
  memmove(inbox, inbox + inbox_start, inbox_end);
  inbox_start = 0;
  int received = socket_receive(host, inbox + inbox_end, sizeof inbox - inbox_end);
  if (received < 0) return fail();
  inbox_end += (size_t)received;
  return take_packet(packet);
}

bool link_receive(Packet *packet, int64_t deadline) {
  /* Packets that are already here count too, or a host could hold the game by sending many. */
  if (now_us() >= deadline) return fail();
  if (take_packet(packet)) return true;
  while (state != OFFLINE && wait_for(FOR_READING, deadline)) {
    if (link_receive_now(packet)) return true;
  }
  return fail();
}

/* Returns the port, or 0. */
static uint16_t read_connection_file(void) {
  char text[256], digits[2 * sizeof keys + 1];
  unsigned port;
  if (!read_game_file(CONNECTION_FILE, text, sizeof text)) return 0;
  if (sscanf(text, "eztr-bridge 1 %5u %64[0123456789abcdef]", &port, digits) != 2) return 0;
  if (port > UINT16_MAX || strlen(digits) != 2 * sizeof keys) return 0;
  for (size_t index = 0; index < sizeof keys; index++) {
    unsigned byte = 0;
    sscanf(digits + 2 * index, "%2x", &byte);
    keys[index] = (uint8_t)byte;
  }
  return (uint16_t)port;
}

static void start_connecting(void) {
  uint16_t port = read_connection_file();
  host = port ? socket_connect(port) : NO_SOCKET;
  state = host == NO_SOCKET ? OFFLINE : CONNECTING;
  state_ends = now_us() + (state == OFFLINE ? RETRY_US : GREETING_US);
}

static void greet(void) {
  /* Tells the host whether this is the run of the game in which it allocated its blocks. */
  static uint32_t run;
  if (run == 0) run = process_id() * 2654435761u ^ (uint32_t)now_us();

  uint8_t *at = put_word(link_body(), PROTOCOL_VERSION);
  memcpy(at, keys, KEY_BYTES);
  at = put_word(put_word(at + KEY_BYTES, DEADLINE_MS), run);
  if (link_send(HELLO, at, 0)) state = GREETING;
}

static bool is_welcome(Packet *packet) {
  bool same_version = take_word(&packet->body) == PROTOCOL_VERSION;
  const uint8_t *key = take_bytes(&packet->body, KEY_BYTES);
  return packet->type == WELCOME && same_version && is_used_up(&packet->body) &&
         memcmp(key, keys + KEY_BYTES, KEY_BYTES) == 0;
}

bool link_is_ready(void) {
  if (state == READY) return true;
  if (state == OFFLINE && now_us() >= state_ends) start_connecting();
  if (state == CONNECTING && socket_wait(host, FOR_WRITING, 0)) greet();
  Packet packet;
  if (state == GREETING && link_receive_now(&packet)) {
    if (!is_welcome(&packet)) return fail();
    state = READY;
    return true;
  }
  if (state != OFFLINE && now_us() >= state_ends) link_drop();
  return false;
}
