/*
 * The functions that the bridge mod imports. They carry events, memory and commands between the game and the
 * host, and know nothing of what those mean. The runtime runs one game thread at a time, so nothing is locked.
 */
#include "link.h"
#include "platform.h"
#include "rdram.h"

EXPORT uint32_t recomp_api_version = 1;

/* A call's context starts with the MIPS registers. */
enum { V0 = 2, A0 = 4, A1 = 5, A2 = 6 };

typedef struct {
  uint32_t code, value, address;
} Command;

/* What the last commit left for later. */
typedef struct {
  uint32_t watched[MAX_WATCHED];
  uint32_t watched_count;
  Command commands[MAX_COMMANDS];
  uint32_t command_count, commands_taken;
} Orders;

static Orders orders;
static bool host_wants_turn;
static bool awaits_allocation;
static uint32_t serial;
static int64_t deadline;

static uint32_t get_register(const void *context, int number) {
  return (uint32_t)((const uint64_t *)context)[number];
}

/* A pointer that is not sign-extended faults when the game uses it. */
static void set_register(void *context, int number, uint32_t value) {
  ((uint64_t *)context)[number] = (uint64_t)(int64_t)(int32_t)value;
}

/* Reads one step of a commit. Without `rdram`, it writes no memory. */
static bool take_step(Reader *steps, Orders *next, uint8_t *rdram) {
  switch (take_word(steps)) {
    case STEP_WRITE: {
      uint32_t address = take_word(steps);
      uint32_t length = take_word(steps);
      const uint8_t *bytes = take_bytes(steps, length);
      if (!bytes || !is_in_memory(address, length)) return false;
      if (rdram) write_memory(rdram, address, length, bytes);
      return true;
    }
    case STEP_COMMAND: {
      if (next->command_count == MAX_COMMANDS) return false;
      Command *command = &next->commands[next->command_count++];
      command->code = take_word(steps);
      command->value = take_word(steps);
      command->address = take_word(steps);
      return command->address == 0 || (is_in_memory(command->address, 4) && command->address % 4 == 0);
    }
    case STEP_WATCH:
      next->watched_count = take_word(steps);
      if (next->watched_count > MAX_WATCHED) return false;
      for (uint32_t index = 0; index < next->watched_count; index++) {
        next->watched[index] = take_word(steps);
        if (!is_in_memory(next->watched[index], PAGE_BYTES)) return false;
      }
      return true;
    default:
      return false;
  }
}

static bool take_steps(Reader steps, Orders *next, uint8_t *rdram) {
  while (steps.left > 0) {
    if (!take_step(&steps, next, rdram)) return false;
  }
  return is_used_up(&steps);
}

/* All or none: a dry run checks every step first. */
static bool commit(uint8_t *rdram, Reader steps) {
  Orders trial = orders;
  return take_steps(steps, &trial, NULL) && take_steps(steps, &orders, rdram);
}

static bool answer_read(const uint8_t *rdram, Reader *body) {
  uint32_t address = take_word(body);
  uint32_t length = take_word(body);
  if (!is_used_up(body) || length > MAX_READ || !is_in_memory(address, length)) return false;
  return link_send(RESULT, read_memory(rdram, address, length, link_body()), deadline);
}

static bool take_wake(const Packet *packet) {
  if (packet->type != WAKE || !is_used_up(&packet->body)) return false;
  host_wants_turn = true;
  return true;
}

/* Serves the host until the exchange ends. Returns 0 then, or earlier the size of a block that the host wants. */
static uint32_t serve_host(uint8_t *rdram) {
  Packet packet;
  while (link_receive(&packet, deadline)) {
    if (take_wake(&packet)) continue;
    if (take_word(&packet.body) != serial || packet.body.failed) break;
    if (packet.type == READ && answer_read(rdram, &packet.body)) continue;
    if (packet.type == COMMIT && commit(rdram, packet.body)) return 0;
    if (packet.type != ALLOCATE) break;
    uint32_t size = take_word(&packet.body);
    if (!is_used_up(&packet.body) || size == 0 || size > MAX_ALLOCATION) break;
    awaits_allocation = true;
    return size;
  }
  link_drop();
  return 0;
}

static bool is_connected(void) {
  if (link_is_ready()) return true;
  host_wants_turn = false;
  orders.watched_count = 0;
  return false;
}

/* v0 = eztr_poll(): whether the host wants an exchange. It never waits. */
EXPORT void eztr_poll(uint8_t *rdram, void *context) {
  (void)rdram;
  Packet packet;
  if (is_connected() && link_receive_now(&packet) && !take_wake(&packet)) link_drop();
  set_register(context, V0, host_wants_turn);
  host_wants_turn = false;
}

/*
 * v0 = eztr_exchange(a0: record, a1: its length): sends an event, and applies the host's reply.
 * Unless v0 is 0, the mod must allocate that many bytes and call eztr_resume, since only it can call the game.
 */
EXPORT void eztr_exchange(uint8_t *rdram, void *context) {
  uint32_t record = get_register(context, A0);
  uint32_t length = get_register(context, A1);
  set_register(context, V0, 0);
  orders.command_count = orders.commands_taken = 0;
  awaits_allocation = false;
  if (length > MAX_READ || !is_in_memory(record, length) || !is_connected()) return;

  deadline = now_us() + DEADLINE_MS * 1000LL;
  uint8_t *at = put_word(put_word(link_body(), ++serial), record);
  at = read_memory(rdram, record, length, put_word(at, length));
  for (uint32_t index = 0; index < orders.watched_count; index++) {
    at = read_memory(rdram, orders.watched[index], PAGE_BYTES, put_word(at, orders.watched[index]));
  }
  if (link_send(EVENT, at, deadline)) set_register(context, V0, serve_host(rdram));
}

/* v0 = eztr_resume(a0: the new block): goes on with the exchange. v0 is as for eztr_exchange. */
EXPORT void eztr_resume(uint8_t *rdram, void *context) {
  uint32_t block = get_register(context, A0);
  bool expected = awaits_allocation;
  awaits_allocation = false;
  uint8_t *end = put_word(link_body(), is_in_memory(block, 1) ? block : 0);
  set_register(context, V0, expected && link_send(RESULT, end, deadline) ? serve_host(rdram) : 0);
}

/* v0 = eztr_next_command(): the code of the last commit's next command, or 0. Its arguments go to a1 and a2. */
EXPORT void eztr_next_command(uint8_t *rdram, void *context) {
  (void)rdram;
  Command command = {0, 0, 0};
  if (orders.commands_taken < orders.command_count) command = orders.commands[orders.commands_taken++];
  set_register(context, V0, command.code);
  set_register(context, A1, command.value);
  set_register(context, A2, command.address);
}
