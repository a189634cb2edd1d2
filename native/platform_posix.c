#ifndef _WIN32
#define _GNU_SOURCE
#include "platform.h"

#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

/* A write to a dead host must not raise SIGPIPE. Older macOS has only a socket option for that. */
#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0
#endif

int64_t now_us(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (int64_t)time.tv_sec * 1000000 + time.tv_nsec / 1000;
}

uint32_t process_id(void) { return (uint32_t)getpid(); }

bool read_game_file(const char *name, char *text, size_t capacity) {
  static const char in_this_library = 0;
  Dl_info library;
  if (!dladdr(&in_this_library, &library)) return false;

  /* Cut the path instead of adding "..", which would lead elsewhere if the mods folder is a link. */
  int end = (int)strlen(library.dli_fname);
  for (int slashes = 0; end > 0; end--) {
    if (library.dli_fname[end - 1] == '/' && ++slashes == 2) break;
  }
  char path[4096];
  if (snprintf(path, sizeof path, "%.*s%s", end, library.dli_fname, name) >= (int)sizeof path) return false;

  int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (file < 0) return false;
  ssize_t length = read(file, text, capacity - 1);
  close(file);
  if (length < 0) return false;
  text[length] = '\0';
  return true;
}

Socket socket_connect(uint16_t port) {
  int file = socket(AF_INET, SOCK_STREAM, 0);
  if (file < 0) return NO_SOCKET;
  int on = 1;
  setsockopt(file, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
#ifdef SO_NOSIGPIPE
  setsockopt(file, SOL_SOCKET, SO_NOSIGPIPE, &on, sizeof on);
#endif
  struct sockaddr_in host = {.sin_family = AF_INET, .sin_port = htons(port)};
  host.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (fcntl(file, F_SETFD, FD_CLOEXEC) == 0 && fcntl(file, F_SETFL, O_NONBLOCK) == 0 &&
      (connect(file, (struct sockaddr *)&host, sizeof host) == 0 || errno == EINPROGRESS)) {
    return file;
  }
  close(file);
  return NO_SOCKET;
}

void socket_close(Socket socket) { close((int)socket); }

bool socket_wait(Socket socket, Readiness readiness, int milliseconds) {
  struct pollfd wanted = {.fd = (int)socket, .events = readiness == FOR_READING ? POLLIN : POLLOUT};
  return poll(&wanted, 1, milliseconds) > 0;
}

static int bytes_moved(ssize_t result) {
  if (result > 0) return (int)result;
  return result < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : -1;
}

int socket_send(Socket socket, const uint8_t *bytes, size_t length) {
  return bytes_moved(send((int)socket, bytes, length, MSG_NOSIGNAL));
}

int socket_receive(Socket socket, uint8_t *bytes, size_t capacity) {
  return bytes_moved(recv((int)socket, bytes, capacity, 0));
}
#endif
