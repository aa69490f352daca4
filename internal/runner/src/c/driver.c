/* Calls functions of the user's C on the inputs that arrive on descriptor 3, and answers on 4.
 * program.ts has the other end. Undefined behaviour, an abort or too many steps cost one input.
 * It has no <stdio.h> or <stdlib.h>, since it stands in for some of their functions. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fenv.h>
#include <setjmp.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

/* The user's C may have made a trap of any name of the library, so the real one is looked up. */
#define REAL(name) (*({ static __typeof__(&name) real; real ? real : (real = dlsym(RTLD_NEXT, #name)); }))
#define WEAK __attribute__((weak))

enum { ANSWERED, UNDEFINED, REJECTED, TOO_LONG, CRASHED, TRAPPED, TOUCHED };
enum { IS_NEW = 1, HAS_PRINTED = 2, HAS_OVERFLOWED = 4 };
enum { MOST_ENTRIES = 4096, MOST_PARAMETERS = 64, MOST_EVENTS = 200000, TRAP_SIZE = 65536 };

typedef union { double real; long long whole; } value;
typedef struct { uint32_t id, count, arity, noise, set_up_each, most_ticks; double most_steps; } request;
typedef struct { uint32_t site, is_whole; value logged; } event;

static struct { uint32_t id; void (*call)(const value *, value *); void (*set_up)(void); } entries[MOST_ENTRIES];
static unsigned entry_count;
static struct { uint32_t status, flags, trap, event_count; value result; double steps; event events[MOST_EVENTS]; } reply;
static request asked = {.most_ticks = 40, .most_steps = 1e18};
static sigjmp_buf next_input;
static volatile int is_calling, ticks;
static uint32_t noise, random_state;
static uint8_t reached[1 << 16];
static char *no_traps[] = {0};
WEAK char **realbits_traps = no_traps;

static void send_reply(void) {
  const char *at = (const char *)&reply, *end = (const char *)(reply.events + reply.event_count);
  for (ssize_t sent; at < end; at += sent)
    if ((sent = REAL(write)(4, at, end - at)) <= 0) REAL(_exit)(0);
}

static void receive(void *into, size_t size) {
  for (ssize_t got; size > 0; size -= got, into = (char *)into + got)
    if ((got = REAL(read)(3, into, size)) <= 0) REAL(_exit)(0);
}

static void give_up(int status) {
  reply.status = status;
  if (is_calling && status != CRASHED) siglongjmp(next_input, 1);
  /* Memory may be corrupt, so the next input gets a new process. */
  reply.flags = 1u << 31;
  send_reply();
  REAL(_exit)(0);
}

static void on_signal(int number, siginfo_t *info, void *context) {
  if (number == SIGVTALRM) {
    if (++ticks > asked.most_ticks) give_up(TOO_LONG);
    return;
  }
  if (number == SIGSYS) give_up(TOUCHED);
  if (number != SIGSEGV && number != SIGBUS) give_up(UNDEFINED);
  for (reply.trap = 0; realbits_traps[reply.trap]; reply.trap++)
    if ((size_t)((char *)info->si_addr - realbits_traps[reply.trap]) < TRAP_SIZE) give_up(TRAPPED);
  give_up(CRASHED);
}

/* Under noise, each rounding goes up (1), down (2) or either way, and so does the maths library. */
static int goes_up(void) {
  random_state = random_state * 1664525 + 1013904223;
  return noise > 2 ? random_state >> 31 : noise == 1;
}

/* The compiler puts a call of this into each basic block. */
void __sanitizer_cov_trace_pc(void) {
  uint16_t block = (char *)__builtin_return_address(0) - (char *)&give_up;
  if (!reached[block]) reached[block] = 1, reply.flags |= IS_NEW;
  if (noise) fesetround(goes_up() ? FE_UPWARD : FE_DOWNWARD);
  if (++reply.steps > asked.most_steps && is_calling == 2) give_up(TOO_LONG);
}

#define WRAPPED(type, name, parameters, arguments, error) \
  WEAK type name parameters { \
    if (!noise) return REAL(name) arguments; \
    int mode = fegetround(); \
    fesetround(FE_TONEAREST); \
    volatile type result = REAL(name) arguments; \
    result = result * (1 + (goes_up() ? error : -error)); \
    fesetround(mode); \
    return result; \
  }
#define UNARY(name) WRAPPED(double, name, (double x), (x), 0x1p-52) WRAPPED(float, name##f, (float x), (x), 0x1p-23f)
#define BINARY(name) WRAPPED(double, name, (double x, double y), (x, y), 0x1p-52) WRAPPED(float, name##f, (float x, float y), (x, y), 0x1p-23f)
#define EXACT(name) WRAPPED(double, name, (double x), (x), 0) WRAPPED(float, name##f, (float x), (x), 0)
UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan) UNARY(sinh) UNARY(cosh) UNARY(tanh)
UNARY(asinh) UNARY(acosh) UNARY(atanh) UNARY(exp) UNARY(exp2) UNARY(expm1) UNARY(log) UNARY(log2) UNARY(log10)
UNARY(log1p) UNARY(cbrt) UNARY(erf) UNARY(erfc) UNARY(lgamma) UNARY(tgamma)
BINARY(pow) BINARY(atan2) BINARY(hypot) EXACT(rint) EXACT(nearbyint)

void realbits_reject(void) { give_up(REJECTED); }
#define REJECTS(name) WEAK void name() { give_up(REJECTED); }
REJECTS(abort) REJECTS(exit) REJECTS(_Exit) REJECTS(__assert_fail) REJECTS(__assert_rtn)

#define PRINTS(name) WEAK int name() { reply.flags |= HAS_PRINTED; return 1; }
PRINTS(printf) PRINTS(fprintf) PRINTS(vprintf) PRINTS(vfprintf) PRINTS(puts) PRINTS(fputs) PRINTS(putchar)
PRINTS(putc) PRINTS(fputc) PRINTS(fwrite) PRINTS(perror) PRINTS(__printf_chk) PRINTS(__fprintf_chk)

static void log_event(event logged) {
  if (is_calling == 2 && reply.event_count < MOST_EVENTS) reply.events[reply.event_count++] = logged;
}
void realbits_log_real(unsigned site, double real) { log_event((event){site, 0, {.real = real}}); }
void realbits_log_whole(unsigned site, long long whole) { log_event((event){site, 1, {.whole = whole}}); }
int realbits_log_test(unsigned site, int holds) { return realbits_log_real(site, holds), holds; }

void realbits_register(unsigned id, void (*call)(const value *, value *), void (*set_up)(void)) {
  if (entry_count < MOST_ENTRIES) entries[entry_count++] = (__typeof__(entries[0])){id, call, set_up};
}

/* The traps stop what the C calls by name. This also stops what a library or assembly code would do. */
static void forbid_system_calls(void) {
#ifdef __linux__
#define ALLOW(name) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##name, 0, 1), BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
  struct sock_filter rules[] = {
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      ALLOW(read), ALLOW(write), ALLOW(exit_group), ALLOW(brk), ALLOW(mmap), ALLOW(munmap), ALLOW(mremap),
      ALLOW(mprotect), ALLOW(madvise), ALLOW(futex), ALLOW(getrandom), ALLOW(sysinfo), ALLOW(rt_sigreturn),
      ALLOW(rt_sigprocmask), BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_TRAP)};
  struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
  REAL(prctl)(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  REAL(prctl)(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
#endif
}

/* It runs before any constructor of the user's. */
__attribute__((constructor(101))) static void confine(void) {
  static char signal_stack[1 << 17];
  static const int numbers[] = {SIGILL, SIGTRAP, SIGFPE, SIGSEGV, SIGBUS, SIGSYS, SIGABRT, SIGVTALRM};
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER | SA_RESTART};
  REAL(sigaltstack)(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, 0);
  for (size_t at = 0; at < sizeof numbers / sizeof *numbers; at++) REAL(sigaction)(numbers[at], &action, 0);
  REAL(setitimer)(ITIMER_VIRTUAL, &(struct itimerval){{0, 50000}, {0, 50000}}, 0);
  REAL(setrlimit)(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30});
  REAL(setrlimit)(RLIMIT_CORE, &(struct rlimit){0, 0});
  for (char **trap = realbits_traps; *trap; trap++) REAL(mprotect)(*trap, TRAP_SIZE, PROT_NONE);
  forbid_system_calls();
}

static void answer(unsigned entry, const value *inputs, int needs_set_up) {
  memset(&reply, 0, offsetof(__typeof__(reply), events));
  ticks = 0;
  if (!sigsetjmp(next_input, 0)) {
    is_calling = 1;
    if (needs_set_up) entries[entry].set_up();
    reply.steps = reply.flags = ticks = 0;
    random_state = (noise = asked.noise) * 2654435761u;
    feclearexcept(FE_OVERFLOW);
    is_calling = 2;
    entries[entry].call(inputs, &reply.result);
    if (fetestexcept(FE_OVERFLOW)) reply.flags |= HAS_OVERFLOWED;
  }
  is_calling = noise = 0;
  fesetround(FE_TONEAREST);
  send_reply();
}

int main(void) {
  for (;;) {
    unsigned entry = 0;
    receive(&asked, sizeof asked);
    while (entry + 1 < entry_count && entries[entry].id != asked.id) entry++;
    for (uint32_t at = 0; at < asked.count; at++) {
      value inputs[MOST_PARAMETERS];
      receive(inputs, asked.arity * sizeof *inputs);
      answer(entry, inputs, at == 0 || asked.set_up_each);
    }
  }
}
