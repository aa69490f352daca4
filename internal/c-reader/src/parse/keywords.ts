const set = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const TYPE_WORDS = set('void char short int long float double signed unsigned bool _Bool');

export const KEYWORDS = set(`
  ${[...TYPE_WORDS].join(' ')} auto const volatile static extern register inline typedef struct union
  enum if else for while do switch case default break continue return goto sizeof restrict _Atomic
  _Complex complex class namespace template typename using public private protected virtual friend
  explicit mutable operator new delete this throw try catch constexpr consteval constinit noexcept
  override final thread_local decltype and or not xor bitand bitor compl co_return co_await`);

/** Each is followed by a bracket that says nothing about values. */
export const ANNOTATIONS = set(
  '__attribute__ __attribute __declspec alignas _Alignas _Pragma __pragma',
);

export const NOISE = set(`
  __extension__ __inline __inline__ __forceinline __restrict __restrict__ __cdecl __stdcall
  __device__ __host__ __global__ __constant__ __shared__ __forceinline__ _Thread_local __thread`);
