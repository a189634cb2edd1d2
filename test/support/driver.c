/*
 * Plays the port's runtime: it loads the bridge library, owns the game's memory, and calls the library as the game
 * does. Each line of input holds steps, and gets one line with their results. Numbers are hexadecimal.
 *
 *   write ADDRESS BYTES
 *   read ADDRESS LENGTH    gives the bytes
 *   call NAME A0 A1        gives v0, a1, a2 and the microseconds taken
 *   connect PORT           to a server that echoes
 *   echo LENGTH            gives the microseconds that so many bytes took, there and back
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "platform.h"

#ifdef _WIN32
#include <windows.h>
#define open_library LoadLibraryA
#define find_symbol GetProcAddress
#else
#include <dlfcn.h>
#define open_library(path) dlopen(path, RTLD_NOW)
#define find_symbol dlsym
#endif

enum { V0 = 2, A0 = 4, A1 = 5, A2 = 6, CONTEXT_WORDS = 68, PATIENCE_MS = 60000 };

static void *library;
static uint8_t *rdram;
static Socket echo_server;

static void require(bool condition, const char *fault) {
  if (condition) return;
  fprintf(stderr, "%s\n", fault);
  exit(1);
}

static char *next_word(void) { return strtok(NULL, " \r\n"); }
static uint32_t next_number(void) { return (uint32_t)strtoul(next_word(), NULL, 16); }
static uint8_t *byte_at(uint32_t address) { return &rdram[(address - 0x80000000u) ^ 3]; }
static uint64_t extended(uint64_t value) { return (uint64_t)(int64_t)(int32_t)value; }
static int digit_value(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

static void write_bytes(void) {
  uint32_t address = next_number();
  for (const char *at = next_word(); *at; at += 2) {
    *byte_at(address++) = (uint8_t)(digit_value(at[0]) << 4 | digit_value(at[1]));
  }
}

static void read_bytes(void) {
  uint32_t address = next_number();
  for (uint32_t left = next_number(); left > 0; left--, address++) {
    putchar("0123456789abcdef"[*byte_at(address) >> 4]);
    putchar("0123456789abcdef"[*byte_at(address) & 15]);
  }
  putchar(' ');
}

static void call(void) {
  void (*function)(uint8_t *, void *) = (void (*)(uint8_t *, void *))find_symbol(library, next_word());
  require(function, "The library lacks a function.");
  uint64_t context[CONTEXT_WORDS] = {0};
  context[A0] = extended(next_number());
  context[A1] = extended(next_number());
  int64_t start = now_us();
  function(rdram, context);
  int64_t taken = now_us() - start;
  for (int number = 0; number < CONTEXT_WORDS; number++) {
    require(context[number] == extended(context[number]), "A register is not sign-extended.");
    require(context[number] == 0 || (number >= V0 && number <= A2), "A register was not kept.");
  }
  printf("%x %x %x %x ", (unsigned)context[V0], (unsigned)context[A1], (unsigned)context[A2], (unsigned)taken);
}

static void echo(void) {
  static uint8_t bytes[1 << 16];
  int left = (int)next_number();
  int64_t start = now_us();
  require(socket_send(echo_server, bytes, (size_t)left) == left, "The echo was not sent.");
  for (int received; left > 0; left -= received) {
    received = socket_wait(echo_server, FOR_READING, PATIENCE_MS) ? socket_receive(echo_server, bytes, sizeof bytes) : -1;
    require(received >= 0, "The echo did not come back.");
  }
  printf("%x ", (unsigned)(now_us() - start));
}

static void connect_to_echo(void) {
  echo_server = socket_connect((uint16_t)next_number());
  require(echo_server != NO_SOCKET && socket_wait(echo_server, FOR_WRITING, PATIENCE_MS), "No server echoes.");
}

int main(int count, char **arguments) {
  require(count == 2 && (library = open_library(arguments[1])), "The library did not load.");
  const uint32_t *api_version = (const uint32_t *)find_symbol(library, "recomp_api_version");
  require(api_version && *api_version == 1, "The library has the wrong API version.");
  require((rdram = calloc(0x20000000, 1)), "There is no room for the game's memory.");

  static char line[1 << 22];
  while (fgets(line, sizeof line, stdin)) {
    for (char *step = strtok(line, " \r\n"); step; step = next_word()) {
      if (strcmp(step, "write") == 0) write_bytes();
      else if (strcmp(step, "read") == 0) read_bytes();
      else if (strcmp(step, "call") == 0) call();
      else if (strcmp(step, "connect") == 0) connect_to_echo();
      else if (strcmp(step, "echo") == 0) echo();
      else require(false, "There is no such step.");
    }
    putchar('\n');
    fflush(stdout);
  }
  return 0;
}
