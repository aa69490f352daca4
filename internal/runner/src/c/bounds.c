/* Stops a call that reads or writes outside an object, also through a pointer.
 * The compiler's address sanitizer calls these functions before each access. Its own library is often
 * not installed, and misses an access that lands far from its object. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* units.ts gives the compiler the same offset. */
#define SHADOW(address) ((signed char *)(((uintptr_t)(address) >> 3) + 0x7fff8000))
enum { STACK_SIZE = 1 << 23, ARENA_SIZE = 1 << 28, GAP = 1 << 12, MOST_BLOCKS = ARENA_SIZE / GAP, MOST_TABLES = 1 << 14 };

typedef struct { uintptr_t start, size, padded_size; const char *name; uintptr_t rest[4]; } global;
static struct { const global *all; size_t count; } tables[MOST_TABLES];
static struct { uintptr_t start, size; } blocks[MOST_BLOCKS];
static size_t table_count, block_count;
static uintptr_t stack_end, arena, arena_used;

void realbits_undefined(void);

void realbits_prepare(void) {
  stack_end = ((uintptr_t)__builtin_frame_address(0) | 0xfffff) + 1;
  uintptr_t shadow = (uintptr_t)SHADOW(stack_end - 2 * STACK_SIZE) & ~(uintptr_t)0xffff;
  mmap((void *)shadow, STACK_SIZE / 4 + (1 << 18), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_FIXED, -1, 0);
  arena = (uintptr_t)mmap(0, ARENA_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
}

/* A call that was given up has left its frames marked. */
void realbits_unwound(void) { memset(SHADOW(stack_end - STACK_SIZE), 0, STACK_SIZE / 8); }

static int holds(uintptr_t start, uintptr_t size, uintptr_t address, size_t length) {
  return address - start < size && length <= size - (address - start);
}

static size_t block_at(uintptr_t address) {
  size_t low = 0, high = block_count;
  while (high - low > 1) *(blocks[(low + high) / 2].start <= address ? &low : &high) = (low + high) / 2;
  return low;
}

/* The compiler marks the gaps around a frame's variables. One of them follows each of these marks. */
enum { BEFORE_FIRST = 0xf1, BETWEEN = 0xf2, BEFORE_ALLOCA = 0xca, AFTER_ALLOCA = 0xcb };

static int is_in_variable(uintptr_t address, size_t length) {
  const signed char *mark = SHADOW(address + length - 1), *lowest = SHADOW(__builtin_frame_address(0));
  if (*mark != 0 && (signed char)((address + length - 1) & 7) >= *mark) return 0;
  for (mark--; mark > lowest && *mark == 0;) mark--;
  uint8_t before = *mark;
  return mark > lowest && mark < SHADOW(address) && (before == BEFORE_FIRST || before == BETWEEN || before == BEFORE_ALLOCA);
}

void __asan_alloca_poison(uintptr_t start, size_t size) {
  SHADOW(start)[-1] = BEFORE_ALLOCA, *SHADOW(start + size + 7) = AFTER_ALLOCA;
}
void __asan_allocas_unpoison(uintptr_t low, uintptr_t high) {
  if (low && low <= high) memset(SHADOW(low), 0, (high - low) / 8);
}

static int is_valid(uintptr_t address, size_t length) {
  static const global *last;
  if (stack_end - address <= STACK_SIZE) return is_in_variable(address, length);
  if (address - arena < ARENA_SIZE) return holds(blocks[block_at(address)].start, blocks[block_at(address)].size, address, length);
  if (last && holds(last->start, last->size, address, length)) return 1;
  for (size_t table = 0; table < table_count; table++)
    for (size_t at = 0; at < tables[table].count; at++)
      if (holds(tables[table].all[at].start, tables[table].all[at].size, address, length))
        return strncmp(tables[table].all[at].name, "realbits_", 9) != 0 && (last = tables[table].all + at);
  /* The rest of the program is no object of the user's. Of the library's memory, such as errno, nothing is known. */
  Dl_info own, found;
  if (!dladdr((void *)is_valid, &own)) return 1;
  if (dladdr((void *)address, &found)) return found.dli_fbase != own.dli_fbase || found.dli_sname;
  return address < (uintptr_t)own.dli_fbase || address > (uintptr_t)blocks;
}

#define CHECKS(size, parameters, length) \
  void __asan_load##size##_noabort parameters { if (length && !is_valid(address, length)) realbits_undefined(); } \
  void __asan_store##size##_noabort parameters { __asan_load##size##_noabort ARGUMENTS; }
#define ARGUMENTS (address)
CHECKS(1, (uintptr_t address), 1) CHECKS(2, (uintptr_t address), 2) CHECKS(4, (uintptr_t address), 4)
CHECKS(8, (uintptr_t address), 8) CHECKS(16, (uintptr_t address), 16)
#undef ARGUMENTS
#define ARGUMENTS (address, length)
CHECKS(N, (uintptr_t address, size_t length), length)

void __asan_register_globals(const global *all, size_t count) {
  if (table_count < MOST_TABLES) tables[table_count].all = all, tables[table_count++].count = count;
  }

#define IGNORED(name) void __asan_##name() {}
IGNORED(unregister_globals) IGNORED(handle_no_return) IGNORED(before_dynamic_init) IGNORED(after_dynamic_init)
IGNORED(poison_stack_memory) IGNORED(unpoison_stack_memory)
#define MARKS(mark) void __asan_set_shadow_##mark(void *at, size_t size) { memset(at, 0x##mark, size); }
MARKS(00) MARKS(f1) MARKS(f2) MARKS(f3) MARKS(f5) MARKS(f8)

/* No block is used twice, and a gap follows each. Once the arena is full, blocks go unchecked. */
void *realbits_malloc(size_t size) {
  if (size > ARENA_SIZE / 4 || arena_used + size + 2 * GAP > ARENA_SIZE) return malloc(size);
  blocks[block_count].start = arena + arena_used + GAP, blocks[block_count].size = size;
  arena_used += (size + GAP + 63) & ~(size_t)63;
  return (void *)blocks[block_count++].start;
}

void *realbits_calloc(size_t count, size_t size) {
  void *block = count && size > SIZE_MAX / count ? 0 : realbits_malloc(count * size);
  return block ? memset(block, 0, count * size) : 0;
}

void realbits_free(void *block) {
  if ((uintptr_t)block - arena < ARENA_SIZE) blocks[block_at((uintptr_t)block)].size = 0;
  else free(block);
}

void *realbits_realloc(void *old, size_t size) {
  if (old && (uintptr_t)old - arena >= ARENA_SIZE) return realloc(old, size);
  size_t kept = old ? blocks[block_at((uintptr_t)old)].size : 0;
  void *block = realbits_malloc(size);
  if (block) memcpy(block, old, kept < size ? kept : size), realbits_free(old);
  return block;
}
