/* What differs between Windows and POSIX. Nothing here blocks, except for socket_wait. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

typedef intptr_t Socket;
#define NO_SOCKET ((Socket)-1)

typedef enum { FOR_READING, FOR_WRITING } Readiness;

/* A clock that never steps back. */
int64_t now_us(void);

uint32_t process_id(void);

/* Reads the start of a file in the folder above the library's own, as a string. */
bool read_game_file(const char *name, char *text, size_t capacity);

/* Starts connecting to a port on loopback. The socket becomes writable once that has ended, well or badly. */
Socket socket_connect(uint16_t port);
void socket_close(Socket socket);

/* Whether the socket became ready, or failed, within the time. */
bool socket_wait(Socket socket, Readiness readiness, int milliseconds);

/* These return the number of bytes moved, 0 if they would have to wait, and -1 once the connection is gone. */
int socket_send(Socket socket, const uint8_t *bytes, size_t length);
int socket_receive(Socket socket, uint8_t *bytes, size_t capacity);
