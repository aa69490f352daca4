/* Runs the test cases that arrive on descriptor 3 in the user's C, and answers on 4. protocol.ts has
 * the other end. Undefined behaviour, an abort or too many steps cost one test case.
 * The first process only forks: each child starts with fresh memory, and lives until a reset or a crash.
 * It stands in for some functions of <stdio.h>, <stdlib.h> and <math.h>. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fenv.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

/* The user's C may have made a trap of any name of the library, so the real one is looked up. */
#define REAL(name) (*({ static __typeof__(&name) real; real ? real : (real = dlsym(RTLD_NEXT, #name)); }))
#define WEAK __attribute__((weak))

enum { ANSWERED, UNDEFINED, REJECTED, TOO_LONG, CRASHED, TRAPPED, TOUCHED };
enum { HAS_PRINTED = 2, HAS_OVERFLOWED = 4, ENDS_BATCH = 8, ENDS_PROGRAM = 16 };
enum { MOST_EVENTS = 200000, MOST_BLOCKS = 1 << 16, CODE_SIZE = 1 << 24, OUTBOX_WORDS = 1 << 13, TRAP_SIZE = 65536 };

typedef union { double real; long long whole; } value;
typedef struct { double case_count, word_count, noise, set_up_each, most_ticks, most_steps, logs_maths, records_blocks; } request;
typedef struct { double watchpoint; value logged; } event;
/* thunks.ts declares it too. */
typedef struct entry {
  double id;
  int input_count, output_count;
  void (*call)(const value *, value *), (*set_up)(void);
  struct entry *next;
} entry;

static entry *entries;
static struct { uint32_t status, flags, trap, output_count, event_count, signature, block_count; double steps; } reply;
/* The blocks of this test case that no answered one has reached. */
static double blocks[MOST_BLOCKS];
static event events[MOST_EVENTS];
static struct { value *words; size_t capacity; } inbox, outputs;
/* Replies wait here, where the parent still finds them if the child dies. */
static struct { size_t count; int has_started, is_busy, is_finished; value words[OUTBOX_WORDS]; } *outbox;
static request asked = {.most_ticks = 40, .most_steps = 1e18};
static sigjmp_buf next_input;
static volatile int is_calling, ticks;
static uint32_t noise, random_state;
/* By their place in the code: whether an answer has reached a block, and which test case last had a feature. */
static uint8_t is_reached[CODE_SIZE], is_endless[CODE_SIZE];
static volatile int32_t last_block;
static uint32_t last_case[CODE_SIZE], case_number;
static char *no_traps[] = {0};
WEAK char **realbits_traps = no_traps;
/* bounds.c has its own. */
WEAK void realbits_prepare(void) {}
WEAK void realbits_unwound(void) {}

static void flush(void) {
  const char *at = (const char *)outbox->words, *end = (const char *)(outbox->words + outbox->count);
  for (ssize_t sent; at < end; at += sent)
    if ((sent = REAL(write)(4, at, end - at)) <= 0) outbox->is_finished = 1, REAL(_exit)(0);
  outbox->count = 0;
}

static void post(const void *words, size_t count) {
  for (const value *word = words; count > 0; count--) {
    if (outbox->count >= OUTBOX_WORDS) flush();
    outbox->words[outbox->count++] = *word++;
  }
}

static void post_reply(void) {
  double head[] = {reply.status, reply.flags, reply.trap, reply.steps, reply.output_count, reply.event_count, reply.signature, reply.block_count};
  post(head, sizeof head / sizeof *head);
  post(outputs.words, reply.output_count);
  post(events, 2 * reply.event_count);
  post(blocks, reply.block_count);
}

static void receive(void *into, size_t size) {
  for (ssize_t got; size > 0; size -= got, into = (char *)into + got)
    if ((got = REAL(read)(3, into, size)) <= 0) outbox->is_finished = 1, REAL(_exit)(0);
}

/* The user's C may have its own malloc, or spoil the library's. */
static void reserve(__typeof__(inbox) *area, size_t count) {
  if (count <= area->capacity) return;
  size_t capacity = 2 * count + OUTBOX_WORDS;
  value *words = REAL(mmap)(0, capacity * sizeof(value), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  for (size_t at = 0; at < area->capacity; at++) words[at] = area->words[at];
  area->words = words, area->capacity = capacity;
}

static void post_last_reply(void) {
  reply.output_count = 0;
  reply.flags = outbox->has_started ? ENDS_BATCH : ENDS_PROGRAM;
  post_reply();
  flush();
  outbox->is_busy = 0;
}

static void give_up(int status) {
  reply.status = status;
  if (is_calling && status != CRASHED) siglongjmp(next_input, 1);
  /* Memory may be corrupt, so the next test case gets a new child. */
  is_calling = 0;
  post_last_reply();
  REAL(_exit)(0);
}

void __sanitizer_cov_trace_pc(void);

static void on_signal(int number, siginfo_t *info, void *context) {
  if (number == SIGVTALRM) {
    /* The runner takes a long silence for a hang. */
    if (is_calling) flush();
    static double steps_at_first_tick;
    if (ticks == 0) steps_at_first_tick = reply.steps;
    if ((!is_calling && outbox->has_started) || ++ticks <= asked.most_ticks) return;
    /* A loop without a block of its own, as in `while (1);`, is not waited for again. */
    if (reply.steps == steps_at_first_tick) is_endless[last_block & (CODE_SIZE - 1)] = 1;
    give_up(TOO_LONG);
  }
  if (number == SIGSYS) give_up(TOUCHED);
  if (number != SIGSEGV && number != SIGBUS) {
    /* The compiler's check traps in a block of its own, which is none of the user's code. */
    if (reply.block_count > 0 && number != SIGFPE &&
        (size_t)((char *)info->si_addr - (char *)&__sanitizer_cov_trace_pc - (int32_t)blocks[reply.block_count - 1]) < 8)
      reply.block_count--;
    give_up(UNDEFINED);
  }
  for (reply.trap = 0; realbits_traps[reply.trap]; reply.trap++)
    if ((size_t)((char *)info->si_addr - realbits_traps[reply.trap]) < TRAP_SIZE) give_up(TRAPPED);
  give_up(CRASHED);
}

/* Under noise, each rounding goes up (1), down (2) or either way, and so does the maths library. */
static int goes_up(void) {
  random_state = random_state * 1664525 + 1013904223;
  return noise > 2 ? random_state >> 31 : noise == 1;
}

#define CALLER ((char *)__builtin_return_address(0) - (char *)&__sanitizer_cov_trace_pc)

/* A feature is a place in the code and one of four things that happen there. The signature of a test
 * case is a sum over its features, so two cases that differ in the same ones differ by the same amount. */
static int is_new_feature(int32_t place, uint32_t kind) {
  uint32_t *last = &last_case[(place + kind % 4) & (CODE_SIZE - 1)], hash = (place * 4u + kind) * 2654435761u;
  if (*last == case_number) return 0;
  *last = case_number;
  reply.signature += (hash ^ hash >> 15) * 2246822519u;
  return 1;
}

/* The compiler puts a call of this into each basic block. */
void __sanitizer_cov_trace_pc(void) {
  int32_t block = last_block = CALLER;
  if (is_new_feature(block, 0)) {
    if (!is_reached[block & (CODE_SIZE - 1)] && reply.block_count < MOST_BLOCKS) blocks[reply.block_count++] = block;
    if (is_endless[block & (CODE_SIZE - 1)]) give_up(TOO_LONG);
  }
  if (noise) fesetround(goes_up() ? FE_UPWARD : FE_DOWNWARD);
  if (++reply.steps > asked.most_steps && is_calling == 2) give_up(TOO_LONG);
}

/* And a call of these before each comparison. Less, equal and greater are three features, whatever it asks. */
#define COMPARES(name, type) void __sanitizer_cov_trace_##name(type a, type b) { is_new_feature(CALLER - 3, (a > b) + (a >= b)); }
#define COMPARES_INTEGERS(size, type) COMPARES(cmp##size, type) COMPARES(const_cmp##size, type)
COMPARES_INTEGERS(1, int8_t) COMPARES_INTEGERS(2, int16_t) COMPARES_INTEGERS(4, int32_t) COMPARES_INTEGERS(8, int64_t)
COMPARES(cmpf, float) COMPARES(cmpd, double)
void __sanitizer_cov_trace_switch(int64_t chosen, const int64_t *cases) {
  uint32_t rank = 0;
  for (int64_t at = 0; at < cases[0]; at++) rank += (chosen > cases[2 + at]) + (chosen >= cases[2 + at]);
  is_new_feature(CALLER - 3, rank);
}

static void log_event(event logged) {
  if (is_calling == 2 && reply.event_count < MOST_EVENTS) events[reply.event_count++] = logged;
}

static void log_maths(const char *name, double x, double y, double result) {
  value letters = {.whole = 0};
  for (int at = 0; name[at]; at++) letters.whole |= (long long)name[at] << 8 * at;
  log_event((event){-1, letters}), log_event((event){-2, {x}}), log_event((event){-2, {y}}), log_event((event){-2, {result}});
}

/* The library always runs with the usual rounding, and only its result is disturbed. */
#define CALL(type, name, arguments) \
  int mode = noise ? fegetround() : 0; \
  if (noise) fesetround(FE_TONEAREST); \
  volatile type result = REAL(name) arguments;
#define RETURN \
  if (noise) fesetround(mode); \
  return result;
#define INEXACT(type, name, parameters, arguments, y, error) \
  WEAK type name parameters { \
    CALL(type, name, arguments) \
    if (noise) result = result * (1 + (goes_up() ? error : -error)); \
    if (asked.logs_maths) log_maths(#name, x, y, result); \
    RETURN \
  }
#define UNARY(name) INEXACT(double, name, (double x), (x), 0, 0x1p-52) INEXACT(float, name##f, (float x), (x), 0, 0x1p-23f)
#define BINARY(name) INEXACT(double, name, (double x, double y), (x, y), y, 0x1p-52) INEXACT(float, name##f, (float x, float y), (x, y), y, 0x1p-23f)
UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan) UNARY(sinh) UNARY(cosh) UNARY(tanh)
UNARY(asinh) UNARY(acosh) UNARY(atanh) UNARY(exp) UNARY(exp2) UNARY(expm1) UNARY(log) UNARY(log2) UNARY(log10)
UNARY(log1p) UNARY(cbrt) UNARY(erf) UNARY(erfc) UNARY(lgamma) UNARY(tgamma)
BINARY(pow) BINARY(atan2) BINARY(hypot)

/* The sign and the last bit of a rounded number are features, so that a search finds the ties between them. */
#define ROUNDS_ONE(type, name, argument) \
  WEAK type name(argument x) { \
    CALL(type, name, (x)) \
    is_new_feature(CALLER - 3, 2 * (x < 0) + (x > -0x1p53 && x < 0x1p53 && ((long long)result & 1))); \
    RETURN \
  }
#define ROUNDS(name) ROUNDS_ONE(double, name, double) ROUNDS_ONE(float, name##f, float)
#define ROUNDS_TO(type, name) ROUNDS_ONE(type, name, double) ROUNDS_ONE(type, name##f, float)
ROUNDS(floor) ROUNDS(ceil) ROUNDS(trunc) ROUNDS(round) ROUNDS(rint) ROUNDS(nearbyint)
ROUNDS_TO(long, lround) ROUNDS_TO(long, lrint) ROUNDS_TO(long long, llround) ROUNDS_TO(long long, llrint)

void realbits_undefined(void) { give_up(UNDEFINED); }
void realbits_reject(void) { give_up(REJECTED); }
/* Under a name of its own, since each system declares the real one in another way. */
#define TEXT(prefix) #prefix
#define SYMBOL(prefix, name) __asm__(TEXT(prefix) #name)
#define STANDS_IN(name, parameters) int realbits_##name parameters SYMBOL(__USER_LABEL_PREFIX__, name); WEAK int realbits_##name parameters
#define REJECTS(name) STANDS_IN(name, (void)) { return give_up(REJECTED), 0; }
REJECTS(abort) REJECTS(exit) REJECTS(_Exit) REJECTS(__assert_fail) REJECTS(__assert_rtn)

#define PRINTS(name) STANDS_IN(name, (void)) { reply.flags |= HAS_PRINTED; return 1; }
PRINTS(printf) PRINTS(fprintf) PRINTS(vprintf) PRINTS(vfprintf) PRINTS(puts) PRINTS(fputs) PRINTS(putchar)
PRINTS(putc) PRINTS(fputc) PRINTS(fwrite) PRINTS(perror) PRINTS(__printf_chk) PRINTS(__fprintf_chk)

STANDS_IN(isfinite, (double x)) { return x - x == 0; }
STANDS_IN(signbit, (double x)) { return (value){x}.whole < 0; }

void realbits_log_real(unsigned id, double real) { log_event((event){2.0 * id, {.real = real}}); }
void realbits_log_whole(unsigned id, long long whole) { log_event((event){2.0 * id + 1, {.whole = whole}}); }
int realbits_log_test(unsigned id, int holds) { return realbits_log_real(id, holds), holds; }

void realbits_register(entry *table, int count) {
  for (; count > 0; count--, table++) table->next = entries, entries = table;
}

static const entry *entry_of(double id) {
  static const entry *last;
  if (!last || last->id != id)
    for (last = entries; last->id != id;) last = last->next;
  return last;
}

/* The traps stop what the C calls by name. This also stops what a library or assembly code would do. */
static void forbid_system_calls(void) {
#ifdef __linux__
  /* Not every machine has the kernel's headers, and these numbers never change. */
  enum { LOAD = 0x20, JUMP_IF_EQUAL = 0x15, ANSWER = 0x06, ALLOWED = 0x7fff0000, TRAPS = 0x30000, FILTER = 2 };
#define ALLOW(name) {JUMP_IF_EQUAL, 0, 1, SYS_##name}, {ANSWER, 0, 0, ALLOWED}
  struct { uint16_t code; uint8_t if_so, if_not; uint32_t operand; } rules[] = {
      {LOAD, 0, 0, 0},
      ALLOW(read), ALLOW(write), ALLOW(exit_group), ALLOW(brk), ALLOW(mmap), ALLOW(munmap), ALLOW(mremap),
      ALLOW(mprotect), ALLOW(madvise), ALLOW(futex), ALLOW(getrandom), ALLOW(sysinfo), ALLOW(rt_sigreturn),
      ALLOW(rt_sigprocmask), {ANSWER, 0, 0, TRAPS}};
  struct { unsigned short count; void *rules; } filter = {sizeof rules / sizeof *rules, rules};
  REAL(prctl)(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  REAL(prctl)(PR_SET_SECCOMP, FILTER, &filter);
#endif
}

static void confine(void) {
  static char signal_stack[1 << 17];
  static const int numbers[] = {SIGILL, SIGTRAP, SIGFPE, SIGSEGV, SIGBUS, SIGSYS, SIGABRT, SIGVTALRM};
  struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER | SA_RESTART};
  REAL(sigaltstack)(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, 0);
  for (size_t at = 0; at < sizeof numbers / sizeof *numbers; at++) REAL(sigaction)(numbers[at], &action, 0);
  REAL(setitimer)(ITIMER_VIRTUAL, &(struct itimerval){{0, 50000}, {0, 50000}}, 0);
  REAL(setrlimit)(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30});
  REAL(setrlimit)(RLIMIT_CORE, &(struct rlimit){0, 0});
  for (char **trap = realbits_traps; *trap; trap++) REAL(mprotect)(*trap, TRAP_SIZE, PROT_NONE);
  realbits_prepare();
  forbid_system_calls();
}

/* It runs before any constructor of the user's, and returns only in a child. */
__attribute__((constructor(101))) static void serve(void) {
  outbox = REAL(mmap)(0, sizeof *outbox, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  do {
    outbox->has_started = 0, outbox->is_busy = 1;
    pid_t child = REAL(fork)();
    if (child == 0) return confine();
    if (child < 0 || REAL(waitpid)(child, 0, 0) < 0) break;
    if (outbox->is_busy && !outbox->is_finished) reply.status = CRASHED, post_last_reply();
  } while (outbox->has_started && !outbox->is_finished);
  REAL(_exit)(0);
}

static void make_calls(const value *at, int needs_set_up) {
  size_t count = at++->real;
  is_calling = 1;
  if (needs_set_up) entry_of(at->real)->set_up();
  reply.steps = reply.flags = reply.signature = reply.block_count = ticks = 0, case_number++;
  random_state = (noise = asked.noise) * 2654435761u;
  feclearexcept(FE_OVERFLOW);
  is_calling = 2;
  for (; count > 0; count--) {
    const entry *called = entry_of(at++->real);
    reserve(&outputs, reply.output_count + called->output_count);
    called->call(at, outputs.words + reply.output_count);
    at += called->input_count, reply.output_count += called->output_count;
  }
  if (fetestexcept(FE_OVERFLOW)) reply.flags |= HAS_OVERFLOWED, reply.signature++;
}

/* A test case is its count of calls, and then each call's entry and inputs. Gives the next one. */
static const value *answer(const value *test_case, int needs_set_up) {
  reply = (__typeof__(reply)){0};
  ticks = 0;
  if (!sigsetjmp(next_input, 0)) make_calls(test_case, needs_set_up);
  else realbits_unwound();
  for (uint32_t at = 0; asked.records_blocks && reply.status == ANSWERED && at < reply.block_count; at++)
    is_reached[(int32_t)blocks[at] & (CODE_SIZE - 1)] = 1;
  is_calling = noise = 0;
  fesetround(FE_TONEAREST);
  post_reply();
  const value *at = test_case + 1;
  for (size_t count = test_case->real; count > 0; count--) at += 1 + entry_of(at->real)->input_count;
  return at;
}

int main(void) {
  outbox->has_started = 1;
  for (;;) {
    outbox->is_busy = 0;
    receive(&asked, sizeof asked);
    if (asked.case_count == 0) REAL(_exit)(0);
    reserve(&inbox, asked.word_count);
    receive(inbox.words, asked.word_count * sizeof(value));
    outbox->is_busy = 1;
    const value *at = inbox.words;
    for (size_t index = 0; index < asked.case_count; index++) at = answer(at, index == 0 || asked.set_up_each);
    flush();
  }
}
