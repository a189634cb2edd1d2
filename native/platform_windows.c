#ifdef _WIN32
#include "platform.h"

#include <wchar.h>
#include <winsock2.h>
#include <windows.h>

#define PATH_CAPACITY 4096

int64_t now_us(void) {
  LARGE_INTEGER count, frequency;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&frequency);
  return (int64_t)((double)count.QuadPart / (double)frequency.QuadPart * 1e6);
}

uint32_t process_id(void) { return GetCurrentProcessId(); }

bool read_game_file(const char *name, char *text, size_t capacity) {
  static wchar_t path[PATH_CAPACITY];
  HMODULE library;
  DWORD by_address = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  if (!GetModuleHandleExW(by_address, path, &library)) return false;
  DWORD end = GetModuleFileNameW(library, path, PATH_CAPACITY);
  if (end == 0 || end == PATH_CAPACITY) return false;
  for (int slashes = 0; end > 0; end--) {
    if ((path[end - 1] == L'\\' || path[end - 1] == L'/') && ++slashes == 2) break;
  }
  if (!MultiByteToWideChar(CP_UTF8, 0, name, -1, path + end, (int)(PATH_CAPACITY - end))) return false;

  /* Full sharing, so that a host can replace the file at any moment. */
  DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  HANDLE file = CreateFileW(path, GENERIC_READ, sharing, NULL, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
  if (file == INVALID_HANDLE_VALUE) return false;
  DWORD length = 0;
  BOOL done = ReadFile(file, text, (DWORD)capacity - 1, &length, NULL);
  CloseHandle(file);
  text[length] = '\0';
  return done;
}

Socket socket_connect(uint16_t port) {
  static bool started;
  WSADATA unused;
  if (!started) started = WSAStartup(MAKEWORD(2, 2), &unused) == 0;

  SOCKET handle = WSASocketW(AF_INET, SOCK_STREAM, 0, NULL, 0, WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT);
  if (handle == INVALID_SOCKET) return NO_SOCKET;
  u_long on = 1;
  setsockopt(handle, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on);
  struct sockaddr_in host = {.sin_family = AF_INET, .sin_port = htons(port)};
  host.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (ioctlsocket(handle, FIONBIO, &on) == 0 &&
      (connect(handle, (struct sockaddr *)&host, sizeof host) == 0 || WSAGetLastError() == WSAEWOULDBLOCK)) {
    return (Socket)handle;
  }
  closesocket(handle);
  return NO_SOCKET;
}

void socket_close(Socket socket) { closesocket((SOCKET)socket); }

/* Not WSAPoll, which on older Windows never reports a refused connection. */
bool socket_wait(Socket socket, Readiness readiness, int milliseconds) {
  fd_set ready = {.fd_count = 1, .fd_array = {(SOCKET)socket}};
  fd_set failed = ready;
  struct timeval time = {.tv_sec = milliseconds / 1000, .tv_usec = milliseconds % 1000 * 1000};
  bool reading = readiness == FOR_READING;
  return select(0, reading ? &ready : NULL, reading ? NULL : &ready, &failed, &time) > 0;
}

static int bytes_moved(int result) {
  if (result > 0) return result;
  return result < 0 && WSAGetLastError() == WSAEWOULDBLOCK ? 0 : -1;
}

int socket_send(Socket socket, const uint8_t *bytes, size_t length) {
  return bytes_moved(send((SOCKET)socket, (const char *)bytes, (int)length, 0));
}

int socket_receive(Socket socket, uint8_t *bytes, size_t capacity) {
  return bytes_moved(recv((SOCKET)socket, (char *)bytes, (int)capacity, 0));
}
#endif
