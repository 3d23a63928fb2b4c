// Ways to write one header. `N` stands for a setting. The toolchain tests hold each verdict and value to g++.

export const HEADER = 'BufferManagerComponentImplCfg.hpp';
export const SETTING = 'BUFFERMGR_MAX_NUM_BINS';

/** The config files for a text. What stands before a `|>` goes outside the setting's namespace. */
export function headerFiles(text) {
  const [inner, outer = ''] = text.split('|>').reverse();
  return {
    [HEADER]: `#pragma once\n${outer}\nnamespace Svc {\n${inner}\n}\n`.replace(/\bN\b/g, SETTING),
    'bench/Sizes.hpp': '#define POOLS 3\n',
    'flight/Sizes.hpp': '#define POOLS 7\n',
    'Bins.hpp': `#pragma once\nnamespace Svc { const U16 ${SETTING} = 5; }\n`,
  };
}

const is = (value) => `constexpr U16 N = ${value};`;
const arms = (test) => `#if ${test}\n${is(12)}\n#else\n${is(4)}\n#endif`;
const beside = (...texts) => texts.map((text) => [`${text}\n${is(12)}`, 12]);

/** Headers that compile as C++14, with the value that we must show. */
export const READ = [
  ['const U16 POOLS = 6; static const U16 N(POOLS * 2);', 12],
  ['const U16 N((3 + 4) * 2);', 14],
  ['const U16 N(sizeof(U32));', 4],
  ['const U16 N(U16(9));', 9],
  ['const U16 N = {9};', 9],
  ['const U16 N __attribute__((unused)) = 12;', 12],
  ['[[gnu::unused]] constexpr U16 N = 12;', 12],
  ['alignas(4) static const U16 N = 12;', 12],
  ['const U16 A = 3; const decltype(A) N = 12;', 12],
  ['constexpr auto N = U16{12};', 12],
  ['_Pragma("GCC diagnostic push") constexpr U16 N = 12;', 12],
  ['inline namespace v1 { enum { N = 9 }; }', 9],
  ['namespace { const U16 N = 9; }', 9],
  ['extern "C" { const U16 N = 9; }', 9],
  ['extern "C" const U16 N = 9;', 9],
  ['extern const U16 N; constexpr U16 N = 9;', 9],
  ['enum { N [[deprecated]] = 11 };', 11],
  ['enum Kind : U8; enum Kind : U8 { N = 11 };', 11],
  ['namespace Flight { const U16 N = 8; }|>using Flight::N;', 8],
  ['namespace Flight { const U16 N = 8; }|>using namespace Flight;', 8],
  [`const U16 BINS = 2; namespace Flight { const U16 BINS = 8; }|>using Flight::BINS; ${is('BINS')}`, 8],
  [
    `namespace A { const U16 B = 2; } namespace C { const U16 B = 8; } namespace D { using namespace A; }|>using namespace C; ${is('B')}`,
    8,
  ],
  [`namespace Long { const U16 B = 2; } namespace L = Long;|>${is('L::B')}`, 2],
  [`struct Sizes { enum { BINS = 6 }; };|>${is('Sizes::BINS')}`, 6],
  [is('5 xor 3'), 6],
  [is('static_cast<U16>(5000 * 0.9f)'), 4500],
  [`constexpr F32 SHARE = 0.7;${is('static_cast<U16>(10 * SHARE)')}`, 7],
  [is('static_cast<U16>(100 * 0.29)'), 28],
  [`const U8 A = 200;${is('A + A')}`, 400],
  [is("1'0"), 10],
  [`enum class Mode : U8 { A = 3 };${is('static_cast<U16>(Mode::A)')}`, 3],
  [`#include <config/flight/Sizes.hpp>|>${is('POOLS')}`, 7],
  [`#include "bench/Sizes.hpp"|>${is('POOLS')}`, 3],
  [`#define WHICH "flight/Sizes.hpp"\n#include WHICH|>${is('POOLS')}`, 7],
  ['#include "Bins.hpp"|>', 5],
  [`void* operator new[](unsigned long, U8);|>${is(12)}`, 12],
  [`#define B 2\n#pragma push_macro("B")\n#undef B\n#define B 9\n#pragma pop_macro("B")\n${is('B')}`, 2],
  ['#define SET(name, value) constexpr U16 name = value\nSET(N, 6);', 6],
  [arms('__cplusplus >= 201402L'), 12],
  [arms('__cplusplus >= 201703L'), 4],
  [arms('defined(__GNUC__) || defined(__clang__)'), 12],
  [arms('defined TGT_OS_TYPE_LINUX'), 12],
  [arms('__has_include(<cstdint>)'), 12],
  [arms('__has_include("Bins.hpp")'), 12],
  [`#include <climits>\n#include <cstdint>|>${arms('UINTPTR_MAX > 0xFFFFFFFF && ULONG_MAX > UINT_MAX')}`, 12],
  ...beside(
    'static U8* const BASE = (U8*)0x20000000;',
    'static volatile U32* const REGISTER = reinterpret_cast<volatile U32*>(0x4000);',
    'const U16 A = 1; const U16* const AT = &A;',
    'struct Packed { U8 a; } __attribute__((packed));',
    'typedef struct { U8 a; } Plain;',
    'typedef struct Tag { U8 a : 3; } Named, *Pointer;',
    'typedef union { U8 a; U16 b; } Either;',
    'static const struct { U8 a; } TABLE[] = {{1}, {2}};',
    'struct Pool { U8 a; } const FIRST = {1};',
    'struct Pool { U8 a; }; constexpr Pool POOLS[] = {{1}, {2}}; constexpr U8 A = POOLS[1].a;',
    'struct Base {}; class Pool final : public Base { public: Pool() : a(1), b{2} {} ~Pool() = default; private: U8 a, b; };',
    'typedef void (*Hook)(U8); using Row = U8[4]; typedef U8 Block[4];',
    'void reset(); extern U32 count; extern const char* const NAMES[]; class Later;',
    'template <int A, int B> struct Max { enum { value = A > B ? A : B }; }; enum { MOST = Max<4, 12>::value, NEXT };',
    'template <typename T> constexpr T LIMIT = T(3);',
    'inline auto twice(U8 a) -> U16 { return a * 2; }',
    'constexpr const char* WORD = "a" "b"; constexpr char RAW[] = R"(x")"; const wchar_t WIDE[] = L"x";',
    'constexpr const char* NOTHING = nullptr; const void* const ZERO = 0;',
    'constexpr F64 SMALL = 1e-3, HALF = .5; constexpr bool ON = not false;',
    'const unsigned long long int BIG = 1ULL << 40; const long double FINE = 1.0L; U8 const* const* const DEEP = nullptr;',
    'constexpr U8 ALIGN = alignof(U64); static_assert(ALIGN > 1, "");',
    'enum class Mode { A, B }; constexpr bool SAME = Mode::A == Mode::B; constexpr Mode FIRST = Mode::A;',
    'enum { A, B } chosen; typedef enum Tagged { C } Alias;',
  ),
  [`#include <chrono>|>using namespace std::chrono_literals; constexpr auto WAIT = 250ms; ${is(12)}`, 12],
  [
    `#include <array>|>constexpr std::array<U8, 2> PAIR{{1, 2}}; const std::array<U8, 2> MORE = {{1, 2}}; ${is(12)}`,
    12,
  ],
];

/** Headers that compile, but whose value only the compiler can work out. */
export const UNREAD = [
  'const U16 (N) = 9;',
  `constexpr unsigned long long operator"" _k(unsigned long long n) { return n * 1000; }\n${is('4_k')}`,
  `constexpr U16 twice(U16 n) { return 2 * n; }\n${is('twice(4)')}`,
  'constexpr U16 twice(U16 n) { return 2 * n; }\nconstexpr U16 N(twice(4));',
  'template <int A, int B> struct Max { enum { value = A > B ? A : B }; };\nenum { N = Max<4, 12>::value };',
  `constexpr U16 SIZES[] = {4, 8};\n${is('SIZES[1]')}`,
  `constexpr U16 SIZES[] = {4, 8};\n${is('sizeof(SIZES) / sizeof(SIZES[0])')}`,
  `struct Pool { U16 bins; }; constexpr Pool POOL = {4};\n${is('POOL.bins')}`,
  `struct Pool { U16 bins; };\n${is('sizeof(Pool)')}`,
  `#include <algorithm>|>${is('std::max(4, 8)')}`,
  `#include <Outside/Sizes.hpp>|>${is('OUTSIDE')}`,
  `#include <Outside/Sizes.hpp>\n#ifndef OUTSIDE\n#define OUTSIDE 2\n#endif|>${is('OUTSIDE')}`,
  '#include <Outside/Bins.hpp>|>',
  '#include <Outside//Bins.hpp>|>',
  '#include <Outside/Sizes.hpp>|>DEFINE(N, 6)',
];

/** What the compiler has, and we do not. */
export const OUTSIDE = {
  'Outside/Sizes.hpp': '#define OUTSIDE 9\n#define DEFINE(name, value) const U16 name = value;\n',
  'Outside/Bins.hpp': `namespace Svc { const U16 ${SETTING} = 5; }\n`,
};

/** Headers that do not compile as C++14 with -Werror, with our finding. */
export const REJECTED = [
  [`const U16 POOL_COUNT = 3;\n${is('POOL_CONT * 2')}`, 'error undefined-name'],
  [`#define POOL_COUNT 3\n${is('pool_count')}`, 'error undefined-name'],
  [is('FW_COM_BUFER_MAX_SIZE / 64'), 'error undefined-name'],
  [`${is('POOLS')}\nconst U16 POOLS = 3;`, 'error undefined-name'],
  [`${is('LATE')}\n#define LATE 3`, 'error undefined-name'],
  [`namespace Flight { const U16 BINS = 3; }|>${is('BINS')}`, 'warning undefined-name'],
  [`namespace Flight { const U16 BINS = 3; }|>${is('Fligt::BINS')}`, 'warning undefined-name'],
  ['const u16 N = 12;', 'error undefined-name'],
  ['static cosnt U16 N = 12;', 'error undefined-name'],
  ['constexr U16 N = 12;', 'error undefined-name'],
  ['const U16 N 12;', 'error syntax'],
  ['const const U16 N = 12;', 'error syntax'],
  ['const U16 N(3 + 4) * 2);', 'error syntax'],
  ['static U16 N = 12;', 'warning not-constant'],
  ['const N = 12;', 'error syntax'],
  ['const U16 N = 12', 'error syntax'],
  ['const U16 N == 12;', 'error syntax'],
  ['const U16 N = 12; # bins', 'error syntax'],
  [`enum { A, default };${is(12)}`, 'error syntax'],
  [`#if 1\n${is(4)}\n#else\n#elif 1\n#endif`, 'error unbalanced-conditional'],
  [`#if 1\n${is(4)}\n#else\n#else\n#endif`, 'error unbalanced-conditional'],
  [`#if 1\n${is(4)}\n#elseif 0\n#endif`, 'error syntax'],
  [`#define POOLS 6;\n${is('POOLS * 2')}`, 'error syntax'],
  [`#define POOLS = 6\n${is('POOLS')}`, 'error invalid-value'],
  [`#pragma GCC error "no"\n${is(12)}`, 'error failed-assertion'],
  ['constexpr U16 N{70000};', 'error invalid-value'],
  ['constexpr U16 N = {-1};', 'error invalid-value'],
  ['constexpr U16 N{2.0};', 'error invalid-value'],
  [is('U8{300}'), 'error invalid-value'],
  [`enum class Mode { A = 3 };${is('Mode::A')}`, 'error invalid-value'],
  [`enum class Mode { A = 3 };${is('Mode::A + 1')}`, 'error invalid-value'],
  [is('4k'), 'error invalid-value'],
  [is('10 % 2.5'), 'error invalid-value'],
  [`typedef U16 FwOpcodeType;|>${is(12)}`, 'error generated-name'],
  [`const U32 FW_COM_BUFFER_MAX_SIZE = 64;|>${is(12)}`, 'error generated-name'],
  [`#include "Bins.hpp"|>${is(12)}`, 'error defined-twice'],
  [`#include <config/Bin.hpp>|>${is(12)}`, 'warning absent-include'],
  ['inline constexpr U16 N = 12;', 'warning later-language'],
  [`namespace A::B {}|>${is(12)}`, 'warning later-language'],
  [`${is(12)} static_assert(N > 0);`, 'warning later-language'],
];

/** What a project of v3.1 may have added to one of F´'s headers. */
export const OWN_DECLARATIONS = `#define RANGE(name) static const U32 name##_LOW = 1; static const U32 name##_HIGH = 9
RANGE(Heater);
#define MODES(name) enum { name##_A, name##_B }; static const U32 name##_COUNT = 2;
MODES(Fan)
#define DEVICE(name) namespace name { static const U32 ID = 1; static const U32 RATE = 2; }
DEVICE(Pump)
static const NATIVE_UINT_TYPE FIRST = Pump::ID, SECOND = FIRST + 1, BOTH[2] = {1, 2};
struct Limits { static const U32 MOST = 4; };
static const U32 LIMIT = Limits::MOST;
constexpr U32 twice(U32 n) { return 2 * n; }
static const U32 LARGE = twice(4);
static const U32 LARGER = LARGE + 1;
typedef struct { U32 a, b; } Pair;
static const Pair ORIGIN = {0, 0};
static const TimeBase CLOCK = TB_NONE;
`;

/** A header that such a project has written itself. */
export const OWN_HEADER = `#include "FpConfig.hpp"
#include <ActiveLoggerImplCfg.hpp>
#include <UdpSenderComponentImplCfg.hpp>
const NATIVE_INT_TYPE BASES = FW_USE_TIME_BASE; // a NATIVE_INT_TYPE
const FwBuffSizeType ROOM = 3;
`;
