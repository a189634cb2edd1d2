/*
 * The connection to the host. Every fault ends it, a missed deadline included: so a late reply has nowhere to
 * arrive, and the game waits for no host until one has greeted it anew.
 */
#pragma once

#include "protocol.h"

typedef struct {
  uint32_t type;
  /* Valid until the next packet is received. */
  Reader body;
} Packet;

/* Takes connecting as far as it can go without waiting, and tells whether a host is listening. */
bool link_is_ready(void);
void link_drop(void);

/* Where to put the body of the next packet. It holds the largest event: a record of MAX_READ, and the pages. */
uint8_t *link_body(void);

/* Sends the body up to `end`. Deadlines are times of now_us, and a miss drops the link. */
bool link_send(uint32_t type, const uint8_t *end, int64_t deadline);
bool link_receive(Packet *packet, int64_t deadline);

/* A packet that has arrived already, if there is one. */
bool link_receive_now(Packet *packet);
