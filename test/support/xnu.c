/* Preloaded, this makes Linux's terminal calls behave as macOS's do. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <poll.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define TIOCEXT 0x80047460UL
#define REAL(name) ((int (*)())dlsym(RTLD_NEXT, #name))

int poll(struct pollfd *fds, nfds_t count, int timeout) {
  const char *mode = getenv("XNU_POLL");
  if (!mode || count != 1 || !isatty(fds->fd)) return REAL(poll)(fds, count, timeout);
  if (strcmp(mode, "invalid") == 0) fds->revents = POLLNVAL;
  else if (fds->events == POLLOUT) fds->revents = POLLOUT;
  else return REAL(poll)(fds, count, timeout);
  return 1;
}

int tcsetattr(int fd, int when, const struct termios *wanted) {
  struct termios found, set = *wanted;
  tcgetattr(fd, &found);
  if (set.c_lflag & ~found.c_lflag & ICANON) set.c_lflag |= PENDIN;
  set.c_lflag = (set.c_lflag & ~EXTPROC) | (found.c_lflag & EXTPROC);
  return REAL(tcsetattr)(fd, when, &set);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  int *argument = va_arg(rest, int *);
  va_end(rest);
  if (request != TIOCEXT) return REAL(ioctl)(fd, request, argument);
  struct termios modes;
  tcgetattr(fd, &modes);
  modes.c_lflag = *argument ? modes.c_lflag | EXTPROC : modes.c_lflag & ~EXTPROC;
  return REAL(tcsetattr)(fd, TCSANOW, &modes);
}
